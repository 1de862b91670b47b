using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Timing;

/// <summary>Reads a timeline: as objective values, and as the schedule that a user's objective sees.</summary>
internal sealed class TimelineView(Factory factory, Timeline line) : ShopView(factory.Shop)
{
    private readonly Column<int> _done = new(factory.Shop.Nodes);
    private readonly int[] _busy = new int[factory.Stations.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Gauge gauge, Span<double> values)
    {
        foreach (var node in Shop.Last)
        {
            _done[node] = line.Done(node);
        }

        for (var i = 0; i < values.Length; i++)
        {
            values[i] = gauge.Measures[i] switch
            {
                Measure.Custom => gauge.Custom(i, this),
                Measure.PlanChanges => factory.Baseline.HasInstants ? ChangesByStart() : ChangesByLane(),
                Measure.ChangeoverTime => TotalChangeover(),
                Measure.Cost => gauge.OfLoads(Measure.Cost, Busy()),
                var measure when measure.DependsOnLoadsAlone() => gauge.OfLoads(measure, line.Lanes.Load.Values.Span),
                var measure => gauge.OfEnds(measure, _done),
            };
        }
    }

    public override long Completion(int order) => line.Done(Shop.Last[order]);

    public override long Workload(int machine) => line.Lanes.Load.Values.Span[machine];

    public override long ChangeoverTime(int machine) => line.Lanes.Changing.Values.Span[machine];

    public override Placement PlacementOf(int node)
    {
        var (way, finish) = (line.Lanes.WayOf(node), line.Finish[node]);
        return new(
            way.Machine, Shop.IsRunning(node) ? Shop.Ready[Shop.OrderOf[node]] : way.LatestStart(finish), finish);
    }

    /// <summary>Its changeover as of the last full timing.</summary>
    public override (int Start, int End)? ChangeoverOf(int node) =>
        line.Lanes.Setup[node] > 0 && factory.ChangeoverOf(node) is var task
            ? (line.Start[task], line.Finish[task])
            : null;

    private int TotalChangeover()
    {
        var total = 0;
        foreach (var minutes in line.Lanes.Changing.Values.Span)
        {
            total += minutes;
        }

        return total;
    }

    private int[] Busy()
    {
        for (var machine = 0; machine < _busy.Length; machine++)
        {
            _busy[machine] = line.Lanes.Load[machine] + line.Lanes.Changing[machine];
        }

        return _busy;
    }

    private int ChangesByLane() => line.Lanes.Changed[0] + factory.Baseline.RunningChanges;

    private int ChangesByStart()
    {
        var (last, count) = (new int[_busy.Length], 0);
        foreach (var node in factory.Baseline.Common.OrderBy(node => PlacementOf(node).Start))
        {
            var machine = line.Lanes.WayOf(node).Machine;
            count += factory.Baseline.IsChanged(node, machine, last[machine]) ? 1 : 0;
            last[machine] = node;
        }

        return count;
    }
}
