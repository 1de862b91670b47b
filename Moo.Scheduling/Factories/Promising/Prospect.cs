using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Factories.Promising;

/// <summary>A planned factory with one more order.</summary>
/// <remarks>The order is the factory's last, so the other orders' nodes and ways keep their numbers.</remarks>
internal sealed class Prospect
{
    private readonly Factory _old;

    /// <param name="without">The problem without the order.</param>
    /// <param name="with">The problem with it.</param>
    /// <param name="order">The order's id.</param>
    public Prospect(Admission without, Admission with, string order)
    {
        (_old, State) =
            (without.Factory, new(with.State.Problem with { Pins = without.State.Problem.Pins }, with.State.Now));
        var open = _old.Shop.Orders
            .Select(each => each.Id)
            .Append(order)
            .Select(id => State.Orders[State.OrderIndex[id]]);
        Factory = new(new(State, [.. open]), new(State, Math.Max(without.Calendars.Horizon, with.Calendars.Horizon)));
    }

    public ShopState State { get; }

    public Factory Factory { get; }

    /// <summary>By when each order must be complete: its due date, or its time in the plan if that is later.</summary>
    public int[] Deadlines(ImmutableArray<Operation> plan, ShopView repaired)
    {
        var shop = _old.Shop;
        var planned = shop.Match(plan)
            .ToLookup(pair => pair.Node, pair => shop.State.Minute(pair.Operation.End) + _old.Wait[pair.Node]);
        var present = shop.Last.Select((node, order) => planned[node].Append(repaired.Completion(order)).Max());
        return [.. present.Zip(shop.Due, (completion, due) =>
            (int)Math.Min(OpenHours.Never, Math.Max(completion, due))), OpenHours.Never];
    }
}
