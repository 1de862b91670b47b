using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Timing;

/// <summary>Reads a timed factory: as objective values, and as the schedule that a user's objective sees.</summary>
internal abstract class FactoryView(Factory factory) : ShopView(factory.Shop)
{
    private readonly Column<int> _done = new(factory.Shop.Nodes);
    private readonly int[] _busy = new int[factory.Stations.Length];

    protected Factory Factory { get; } = factory;

    /// <summary>Each machine's minutes of processing.</summary>
    protected abstract ReadOnlySpan<int> Loads { get; }

    /// <summary>Each machine's minutes of changeover.</summary>
    protected abstract ReadOnlySpan<int> Changing { get; }

    public double[] Read(Gauge gauge)
    {
        var values = new double[gauge.Measures.Length];
        Read(gauge, values);
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Gauge gauge, Span<double> values)
    {
        for (var order = 0; order < Shop.Last.Length; order++)
        {
            _done[Shop.Last[order]] = (int)Completion(order);
        }

        for (var i = 0; i < values.Length; i++)
        {
            values[i] = gauge.Measures[i] switch
            {
                Measure.Custom => gauge.Custom(i, this),
                Measure.PlanChanges => Factory.Baseline.HasInstants ? ChangesByStart() : ChangesByLane(),
                Measure.ChangeoverTime => TotalChangeover(),
                Measure.Cost => gauge.OfLoads(Measure.Cost, Busy()),
                var measure when measure.DependsOnLoadsAlone() => gauge.OfLoads(measure, Loads),
                var measure => gauge.OfEnds(measure, _done),
            };
        }
    }

    public override long Workload(int machine) => Loads[machine];

    public override long ChangeoverTime(int machine) => Changing[machine];

    /// <summary>The plan's changes, where every step that it shares with the previous one takes time.</summary>
    protected abstract int ChangesByLane();

    private int TotalChangeover()
    {
        var total = 0;
        foreach (var minutes in Changing)
        {
            total += minutes;
        }

        return total;
    }

    private int[] Busy()
    {
        for (var machine = 0; machine < _busy.Length; machine++)
        {
            _busy[machine] = Loads[machine] + Changing[machine];
        }

        return _busy;
    }

    private int ChangesByStart()
    {
        var (last, count) = (new int[_busy.Length], 0);
        foreach (var node in Factory.Baseline.Common.OrderBy(node => PlacementOf(node).Start))
        {
            var machine = PlacementOf(node).Machine;
            count += Factory.Baseline.IsChanged(node, machine, last[machine]) ? 1 : 0;
            last[machine] = node;
        }

        return count;
    }
}
