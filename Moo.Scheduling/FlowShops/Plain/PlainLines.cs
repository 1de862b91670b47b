using Moo.Scheduling.JobShops;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>Tells a textbook flow shop from a real one, and compiles it.</summary>
internal static class PlainLines
{
    /// <summary>The lines that a problem's objectives are measured on; null if vector code cannot serve it.</summary>
    public static Line[]? Of(ShopState state)
    {
        if (!PlainShop.Covers(state) || Freeze.Window(state).Any() || state.Orders.Any(order => IsHeld(order, state))
            || LineTimes.Of([.. state.Orders.Select(order => order.Order)], state.Plant, state.Now) is not { } own)
        {
            return null;
        }

        var objectives = Objective.For(state.Problem).Select((objective, index) => objective is TwinObjective twin
            ? (Table: twin.Twin, Index: index, twin.Measure)
            : (Table: own, Index: index, Measure: (objective as Objective)?.Measure ?? Measure.Custom)).ToList();
        if (!objectives.TrueForAll(objective =>
            objective.Measure.DependsOnCompletionsAlone() && Line.CanWeigh(objective.Table)))
        {
            return null;
        }

        Line[] lines =
        [
            .. objectives.GroupBy(objective => objective.Table).Select(group =>
                new Line(
                    group.Key.For(state.Orders.Select(order => order.Id)),
                    group.Select(objective => (objective.Index, objective.Measure)))),
        ];
        return Array.TrueForAll(lines, line => line.Largest <= int.MaxValue) ? lines : null;
    }

    private static bool IsHeld(OpenOrder order, ShopState state) =>
        order.HasBegun || order.Ready != Minutes.EarliestStart(order.Order, state.Now);
}
