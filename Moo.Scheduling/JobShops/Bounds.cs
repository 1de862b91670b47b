using Moo.Scheduling.Search;

namespace Moo.Scheduling.JobShops;

/// <summary>
/// Cheap lower bounds: each order alone in the shop, and each machine with the work that it cannot shed.
/// </summary>
internal sealed class Bounds
{
    private readonly JobShop _shop;
    private readonly Gauge _gauge;
    private readonly Column<int> _earliestEnd;
    private readonly int[] _fixedLoad;

    public Bounds(JobShop shop, Gauge gauge)
    {
        (_shop, _gauge) = (shop, gauge);
        (_earliestEnd, _fixedLoad) = (new(shop.Nodes), new int[shop.Machines.Length]);
        foreach (var node in shop.Operations)
        {
            var order = shop.OrderOf[node];
            _earliestEnd[node] = _shop.Shortest[node]
                + (node == shop.First[order] ? shop.Ready[order] : _earliestEnd[node - 1]);
            if (shop.OptionCount(node) == 1)
            {
                _fixedLoad[MachineOf(node)] += _shop.Shortest[node];
            }
        }
    }

    public double Of(Measure measure) => measure switch
    {
        Measure.Custom => double.NegativeInfinity,
        Measure.Makespan => Math.Max(_gauge.OfEnds(measure, _earliestEnd), BusiestSpan()),
        _ when !measure.DependsOnLoadsAlone() => _gauge.OfEnds(measure, _earliestEnd),
        Measure.MaxWorkload =>
            _fixedLoad.Concat(_shop.Shortest).Append(Spread(_shop.Shortest.Sum(), _fixedLoad.Length)).Max(),
        Measure.TotalWorkload => _shop.Shortest.Sum(),
        Measure.Cost => _gauge.OfLoads(measure, CheapestLoads()),
        _ => _shop.Flexible.Length == 0 ? _gauge.OfLoads(measure, _fixedLoad) : 0,
    };

    private static int Spread(int work, int machines) => (work + machines - 1) / machines;

    private int MachineOf(int node) => _shop.Options[_shop.FirstOption[node]].Machine;

    private int BusiestSpan() =>
        _shop.Operations
            .Where(node => _shop.OptionCount(node) == 1)
            .GroupBy(MachineOf)
            .Select(group => Span([.. group], 1))
            .Append(Span(_shop.Operations, _fixedLoad.Length))
            .Max();

    /// <summary>
    /// The least wait for the first of some operations, their work, and the least that follows the last.
    /// </summary>
    private int Span(int[] nodes, int machines) =>
        nodes.Length == 0
            ? 0
            : nodes.Min(node => _earliestEnd[node] - _shop.Shortest[node])
                + Spread(nodes.Sum(node => _shop.Shortest[node]), machines)
                + nodes.Min(node => _shop.Remaining[node + 1]);

    public int[] CheapestLoads()
    {
        var loads = new int[_fixedLoad.Length];
        foreach (var node in _shop.Operations)
        {
            var cheapest = _shop.OptionsOf(node).MinBy(_shop.CostOf);
            loads[cheapest.Machine] += cheapest.Time;
        }

        return loads;
    }
}
