namespace Moo.Scheduling.Situation;

/// <summary>What a job shop's orders move between its machines.</summary>
internal static class Haulage
{
    /// <summary>The moves from step to step, and from an order's last step to the first of one after it.</summary>
    public static IEnumerable<Link> Of(Problem problem, Traffic traffic)
    {
        var (routings, orders) = (new Routings(problem.Plant), problem.Orders.Where(order => !order.Cancelled));
        var planned = problem.Previous.OrNone().ToDictionary(each => (each.Order, each.Step), each => each.Machine);
        var routes = orders.ToDictionary(order => order.Id, order => new Route(
            traffic == Traffic.Units ? (double)order.Quantity : 1,
            [.. routings.Of(order).Select(step => Stop(step, planned.GetValueOrDefault((order.Id, step.Id))))]));
        var steps = routes.Values.SelectMany(route =>
            route.Stops.Zip(route.Stops.Skip(1), (from, to) => Shared(from, to, route.Amount)));
        var feeds = from order in orders
                    from feeder in order.After.OrNone().Distinct().Where(routes.ContainsKey)
                    select Shared(routes[feeder].Stops[^1], routes[order.Id].Stops[0], routes[feeder].Amount);
        return steps.Concat(feeds).SelectMany(links => links);
    }

    /// <summary>The machines that share a step: the one that is planned, or else all its options.</summary>
    private static string[] Stop(Step step, string? planned) =>
        step.Options.Any(option => option.Machine == planned)
            ? [planned!]
            : [.. step.Options.Select(option => option.Machine)];

    private static IEnumerable<Link> Shared(string[] senders, string[] receivers, double amount) =>
        from sender in senders
        from receiver in receivers
        select new Link(sender, receiver, amount / senders.Length / receivers.Length);

    private sealed record Route(double Amount, string[][] Stops);
}
