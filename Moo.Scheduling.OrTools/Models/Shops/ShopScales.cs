namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>Says in what ticks a shop's objectives are whole, and refuses those that are in none.</summary>
internal sealed class ShopScales(Shop shop)
{
    private readonly double _horizon = Hours.HorizonOf(shop, Hours.MostDetail);

    public static long HorizonOf(LineTimes twin) =>
        twin.Orders.Max(order => Minutes.EarliestStart(order, twin.Now)) + twin.Times.Sum(minutes => (long)minutes);

    public Scale Of(IObjective objective) => objective switch
    {
        Objective { Measure: var measure } when measure.DependsOnCompletionsAlone() => OfCompletions(
            objective.Name, measure, [.. shop.Orders.Select(order => order.Order)], shop.State.Now, _horizon),
        Objective builtIn => OfMachines(builtIn),
        TwinObjective { Twin: var twin } own =>
            OfCompletions(own.Name, own.Measure, twin.Orders, twin.Now, HorizonOf(twin)),
        _ => throw Scale.Refusal(
            objective.Name, "at all, as it cannot see inside your own code. Leave that objective out."),
    };

    private static Scale OfCompletions(
        string name, Measure measure, ImmutableArray<Order> orders, DateTimeOffset now, double horizon)
    {
        var latest = horizon - orders.Select(order => Minutes.Due(order, now) ?? 0).Append(0).Min();
        var weights = orders.Where(order => order.Due is not null).Select(order => order.Priority);
        return measure == Measure.WeightedTardiness
            ? Scale.Of(
                name,
                Scale.Denominator(weights),
                latest * (double)weights.Sum(),
                "Give priorities five decimals at most.")
            : Scale.Of(name, 1, latest * orders.Length, "");
    }

    private Scale OfMachines(Objective objective)
    {
        var (machines, work) = (shop.State.Plant.Machines, (double)shop.Work);
        return objective.Measure switch
        {
            Measure.Cost => Scale.Of(
                objective.Name,
                60 * Scale.Denominator(machines.Select(machine => machine.CostPerHour)),
                work * (double)machines.Max(machine => machine.CostPerHour) / 60,
                "Give costs per hour four decimals at most."),
            Measure.WorkloadVariance => Scale.Of(
                objective.Name,
                Math.Pow(machines.Length, 2),
                work * work / machines.Length,
                "The plant has too many machines for it. Take 'max-workload'."),
            _ => Scale.Of(objective.Name, 1, work, ""),
        };
    }
}
