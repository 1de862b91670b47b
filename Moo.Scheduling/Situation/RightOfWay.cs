using Right = (string First, string Second);

namespace Moo.Scheduling.Situation;

/// <summary>Which orders of a flow shop must stay ahead of which, because of what has happened or is frozen.</summary>
/// <remarks>
/// On each machine, the orders that have been on it come first, as they came. Those that are frozen on it follow, as in
/// the previous plan, and then all others. Where the floor has let one overtake, the one further down the line is
/// ahead. No order is ahead of one that it waits for.
/// </remarks>
internal static class RightOfWay
{
    /// <summary>The links among the orders that are planned. With their <c>after</c>, they form no circle.</summary>
    public static List<Right> Of(ShopState state, ImmutableArray<OpenOrder> planned)
    {
        var ids = planned.Select(order => order.Id).ToHashSet();
        var queues = Passed(state).Concat(Frozen(state))
            .Where(visit => ids.Contains(visit.Order))
            .ToLookup(visit => visit.Machine, visit => visit.Order);
        if (queues.Count == 0)
        {
            return [];
        }

        var links = Links(planned, queues).Distinct().ToList();
        var downTheLine = planned.OrderByDescending(order => Reach(state, order)).Select(order => order.Id);
        var feeds = planned.SelectMany(order => order.After.Where(ids.Contains).Select(feeder => (feeder, order.Id)));
        var turns = Precedence.Turns(Precedence.Sort(Precedence.Sort([.. downTheLine], links), feeds));
        return links.FindAll(link => turns[link.First] < turns[link.Second]);
    }

    private static IEnumerable<(string Machine, string Order)> Passed(ShopState state) =>
        from report in state.Reports
        where report.Duration > 0
        orderby report.Since
        select (report.Machine, report.Order.Id);

    private static IEnumerable<(string Machine, string Order)> Frozen(ShopState state) =>
        from step in Freeze.Window(state)
        where step.End > step.Start
        orderby step.Start
        select (step.Machine, step.Order);

    private static IEnumerable<Right> Links(ImmutableArray<OpenOrder> planned, ILookup<string, string> queues)
    {
        var places = queues.SelectMany(queue => queue.Select(order => (queue.Key, order))).ToHashSet();
        var last = queues.ToDictionary(queue => queue.Key, queue => queue.Last());
        var others = from order in planned
                     from option in order.Steps.Select(step => step.Options[0])
                     where last.ContainsKey(option.Machine) && !places.Contains((option.Machine, order.Id))
                         && option.Duration(order.Order.Quantity) > 0
                     select (last[option.Machine], order.Id);
        return queues.SelectMany(queue => queue.Zip(queue.Skip(1))).Concat(others);
    }

    /// <summary>A number that rises along the line; the least for an order that has not begun.</summary>
    private static int Reach(ShopState state, OpenOrder order) =>
        order.HasBegun
            ? (2 * state.MachineIndex[order.Steps[0].Options[0].Machine]) + (order.Running is null ? 0 : 1)
            : -1;
}
