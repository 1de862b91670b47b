using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.Shops;

/// <summary>Seeded flow shops, and their objectives worked out with nothing of the product.</summary>
internal static class RandomLine
{
    public static ImmutableArray<IObjective> Objectives { get; } =
    [
        Objective.Makespan, Objective.TotalTardiness, Objective.WeightedTardiness,
        Objective.MaxTardiness, Objective.LateOrders, Objective.TotalFlowTime,
    ];

    /// <summary>
    /// A textbook flow shop. Some seeds have releases, due dates that are past, or fractional priorities.
    /// </summary>
    public static Problem Plain(int seed, int orders, int machines, int longest = 99)
    {
        var (random, span) = (new Random(seed), (long)(orders + machines) * longest / 2);
        Machine[] line = [.. Enumerable.Range(1, machines).Select(m => new Machine($"M{m}"))];
        var jobs = Enumerable.Range(1, orders).Select(o =>
            Job($"J{o}", [.. line.Select(machine => On(machine.Id, 1 + random.Next(longest)))]) with
            {
                Release = seed % 2 == 0 ? At(random.NextInt64(span / 2)) : null,
                Due = random.Next(8) == 0 ? null : At(random.NextInt64(seed % 3 == 0 ? -span / 4 : 0, span)),
                Priority = seed % 5 == 0 ? random.Next(12) / 4m : 1 + random.Next(seed % 4 + 1),
            });
        return Shop(line, [.. jobs]).AsLine() with { Objectives = Objectives };
    }

    public static Problem AsLine(this Problem problem) =>
        problem with { Plant = problem.Plant with { Kind = PlantKind.FlowShop } };

    /// <summary>A random factory as a flow shop, whose products skip some machines.</summary>
    public static Problem Straightened(this Problem factory, int seed)
    {
        var random = new Random(seed);
        var products = factory.Plant.Products.Select(product => product with
        {
            Routing =
            [
                .. factory.Plant.Machines.Index().OrderBy(_ =>
                    random.Next()).Take(product.Routing.Length).OrderBy(machine => machine.Index)
                    .Zip(product.Routing, (machine, step) =>
                        step with { Options = [step.Options[0] with { Machine = machine.Item.Id }] }),
            ],
        });
        return (factory with { Plant = factory.Plant with { Products = [.. products] } }).AsLine();
    }

    /// <summary>The value of each of <see cref="Objectives"/> for some orders of a plain line, in a sequence.</summary>
    public static double[] Values(Problem line, IEnumerable<int> sequence)
    {
        var free = new long[line.Plant.Machines.Length];
        var outcomes = sequence.Select(index => line.Orders[index]).Select(order =>
        {
            var end = (long)(order.Release?.Minute() ?? 0);
            for (var machine = 0; machine < free.Length; machine++)
            {
                end = free[machine] = Math.Max(end, free[machine]) + (long)order.Routing[machine].Options[0].Minutes;
            }

            return (Order: order, End: end, Late: Math.Max(0, end - order.Due?.Minute() ?? 0));
        }).ToList();
        return
        [
            free[^1], outcomes.Sum(each => each.Late), (double)outcomes.Sum(each => each.Late * each.Order.Priority),
            outcomes.Max(each => each.Late), outcomes.Count(each => each.Late > 0),
            outcomes.Sum(each => each.End - (each.Order.Release?.Minute() ?? 0)),
        ];
    }
}
