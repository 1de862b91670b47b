namespace Moo.Scheduling.Situation;

/// <summary>The orders that head a flow shop's sequence, whatever the plan.</summary>
/// <remarks>
/// First come those that have begun, as they stand on the line. Then comes the previous sequence, up to its last order
/// that has a step or a changeover in the freeze window. An order thaws if it now waits for one that is not before it.
/// </remarks>
internal static class Lead
{
    public static List<string> Of(ShopState state)
    {
        if (state.Plant.Kind != PlantKind.FlowShop)
        {
            return [];
        }

        var lead = state.Orders.Where(order => order.Reported is not null)
            .OrderByDescending(order => state.MachineIndex[order.Steps[0].Options[0].Machine])
            .ThenBy(order => order.Running is null)
            .ThenBy(order => order.Reported)
            .Select(order => order.Id)
            .ToList();
        var taken = lead.ToHashSet();
        lead.AddRange(
            Frozen(state).Where(id => state.Orders[state.OrderIndex[id]].After.All(taken.Contains) && taken.Add(id)));
        return lead;
    }

    private static IEnumerable<string> Frozen(ShopState state)
    {
        var soon = Freeze.Window(state).Select(planned => planned.Order).ToHashSet();
        var sequence = soon.Count == 0 ? [] : OneSequence.Of(state.Problem.Previous);
        return sequence.Take(sequence.FindLastIndex(soon.Contains) + 1).Where(state.OrderIndex.ContainsKey);
    }
}
