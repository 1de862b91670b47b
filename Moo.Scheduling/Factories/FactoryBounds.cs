using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Factories;

/// <summary>
/// Cheap lower bounds: the job shop's, each order alone with the calendars, and the changeovers that must be made.
/// </summary>
/// <param name="factory">The factory.</param>
/// <param name="gauge">Its objectives.</param>
/// <param name="alone">Completions that no schedule beats.</param>
internal sealed class FactoryBounds(Factory factory, Gauge gauge, EmptyShop alone)
{
    private const int MostFamiliesCompared = 200;

    private readonly JobShop _shop = factory.Shop;
    private readonly Bounds _relaxed = new(factory.Shop, gauge);

    public double Of(Measure measure) => measure switch
    {
        Measure.Custom => double.NegativeInfinity,
        Measure.PlanChanges => 0,
        Measure.ChangeoverTime => Changeovers().Sum(),
        Measure.Cost =>
            gauge.OfLoads(measure, [.. _relaxed.CheapestLoads().Zip(Changeovers(), (load, change) => load + change)]),
        _ when measure.DependsOnLoadsAlone() => _relaxed.Of(measure),
        _ => Math.Max(_relaxed.Of(measure), gauge.OfEnds(measure, Completions())),
    };

    private Column<int> Completions()
    {
        var ends = new Column<int>(_shop.Nodes);
        foreach (var (node, order) in _shop.Last.Zip(_shop.Orders))
        {
            ends[node] = (int)alone.Completion(order.Id)!.Value;
        }

        return ends;
    }

    private int[] Changeovers()
    {
        var (possible, forced) = (Families(_shop.Operations), Families(_shop.Operations.Except(_shop.Flexible)));
        return [.. _shop.Machines.Select((_, m) =>
            Changeovers(factory.Ways[factory.HeadWay(m)], [.. possible[m]], [.. forced[m]]))];
    }

    /// <summary>
    /// A machine changes at least once to each family that only it can run, unless it begins with that one.
    /// </summary>
    private static int Changeovers(Way head, Way[] possible, Way[] forced)
    {
        if (possible.Length > MostFamiliesCompared)
        {
            return 0;
        }

        Way[] sources = head.Family < 0 ? possible : [head, .. possible];
        var least = forced.Where(to => to.Family != head.Family)
            .Select(to => sources.Where(from => from.Family != to.Family)
                .Select(from => to.ChangeoverAfter(from))
                .DefaultIfEmpty()
                .Min())
            .Append(0)
            .ToList();
        return least.Sum() - (head.Family < 0 ? least.Max() : 0);
    }

    private ILookup<int, Way> Families(IEnumerable<int> nodes) =>
        nodes.SelectMany(node => Enumerable.Range(_shop.FirstOption[node], _shop.OptionCount(node)))
            .Where(index => factory.Ways[index] is { Time: > 0, Changeovers: not null })
            .DistinctBy(index => ((long)factory.Ways[index].Machine * int.MaxValue) + factory.Ways[index].Family)
            .ToLookup(index => factory.Ways[index].Machine, index => factory.Ways[index]);
}
