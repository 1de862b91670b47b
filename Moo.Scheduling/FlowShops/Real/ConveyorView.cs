using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>A conveyor that holds every order, as a schedule.</summary>
internal sealed class ConveyorView : FactoryView
{
    private readonly Conveyor _conveyor;
    private readonly Belt _belt;
    private readonly int[] _loads;
    private readonly int[] _lastCommon;

    public ConveyorView(Factory factory, Conveyor conveyor)
        : base(factory)
    {
        (_conveyor, _belt) = (conveyor, conveyor.Belt);
        (_loads, _lastCommon) = (new int[Machines.Length], new int[Machines.Length]);
        foreach (var option in Shop.Options.Span)
        {
            _loads[option.Machine] += option.Time;
        }
    }

    protected override ReadOnlySpan<int> Loads => _loads;

    protected override ReadOnlySpan<int> Changing => _belt.Changing;

    public override long Completion(int order) => _conveyor.Completion(order);

    public override Placement PlacementOf(int node) => new(
        _belt.WayOf(node).Machine,
        Shop.IsRunning(node) ? Shop.Ready[Shop.OrderOf[node]] : _belt.Bookings.Start[node],
        _belt.Bookings.Finish[node]);

    public override (int Start, int End)? ChangeoverOf(int node) =>
        _belt.Setup[node] > 0 && Factory.ChangeoverOf(node) is var task
            ? (_belt.Bookings.Start[task], _belt.Bookings.Finish[task])
            : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override int ChangesByLane()
    {
        var (baseline, count) = (Factory.Baseline, Factory.Baseline.RunningChanges);
        baseline.Running.CopyTo(_lastCommon, 0);
        foreach (var order in _conveyor.Orders)
        {
            for (var node = Shop.First[order]; node <= Shop.Last[order]; node++)
            {
                if (baseline.IsCommon(node) && _belt.WayOf(node) is { Time: > 0, Machine: var machine })
                {
                    count += baseline.IsChanged(node, machine, _lastCommon[machine]) ? 1 : 0;
                    _lastCommon[machine] = node;
                }
            }
        }

        return count;
    }
}
