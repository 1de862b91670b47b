using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Timing;

/// <summary>How late each task of a timeline could start, in the same sequences, without missing a deadline.</summary>
internal sealed class Slack(Factory factory, Timeline line)
{
    private readonly Column<int> _latest = new(factory.Tasks);

    // For each task, the latest start of the task that takes over its crew member.
    private readonly Column<int> _relief = new(factory.Tasks);

    /// <summary>A node's latest start.</summary>
    public int this[int node] => _latest[node];

    /// <summary>The latest time at which a node's machine may be set up for it.</summary>
    public int SetUp(int node) => Math.Min(_latest[node], _relief[factory.ChangeoverOf(node)]);

    /// <summary>The latest time at which a node's machine may be free of the node before it.</summary>
    public int Entry(int node) => line.Lanes.Setup[node] > 0 ? _latest[factory.ChangeoverOf(node)] : _latest[node];

    /// <summary>Lets a node that is not in the timeline hold nothing up.</summary>
    public void Forget(int node) => _latest[node] = OpenHours.Never - 1;

    /// <summary>Works back from the end of the timeline's sequence.</summary>
    /// <param name="from">The first place in the sequence that is of interest.</param>
    /// <param name="completions">For each order, when it must be complete; no earlier than it is.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(int from, ReadOnlySpan<int> completions)
    {
        var sequence = line.Sequence;
        var lanes = line.Lanes;
        _relief.Span.Fill(OpenHours.Never - 1);
        _latest[0] = OpenHours.Never - 1;
        for (var i = sequence.Length - 1; i >= from; i--)
        {
            var (task, node) = (sequence[i], factory.NodeOf(sequence[i]));
            ref readonly var way = ref lanes.WayOf(node);
            if (task == node)
            {
                _latest[node] = way.LatestStart(Math.Min(_relief[node], LatestEnd(node, completions)));
            }

            // A changeover that is listed on its own is worked out again when its place comes.
            if (lanes.Setup[node] > 0 && factory.ChangeoverOf(node) is var changeover)
            {
                _latest[changeover] = factory.Stations[way.Machine].Hours.LatestStart(
                    SetUp(node), lanes.Setup[node], true);
            }

            _relief[line.Relieves[task]] = _latest[task];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LatestEnd(int node, ReadOnlySpan<int> completions)
    {
        var order = factory.Shop.OrderOf[node];
        var onward = node == factory.Shop.Last[order] ? completions[order] : int.MaxValue;
        foreach (var next in factory.After(node))
        {
            onward = Math.Min(onward, _latest[next]);
        }

        var end = Math.Min(onward - factory.Wait[node], factory.Commitments.Deadline[node]);
        return Math.Min(end, Entry(line.Lanes.After[node]));
    }
}
