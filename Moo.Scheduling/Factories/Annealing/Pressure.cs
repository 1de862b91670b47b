using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>What a minute is worth at each task: the price of the orders whose completion hangs on it.</summary>
/// <remarks>
/// A task passes its worth back to what held it up: its part, its machine or its crew. Those that nearly did get a
/// share, since they would be next.
/// </remarks>
internal sealed class Pressure(Factory factory, Timeline line, OrderPrices prices)
{
    private readonly Column<float> _total = new(factory.Tasks);
    private readonly float _perMinute = (float)(1 / factory.TypicalTime);

    /// <summary>The worth that reaches each node from the nodes that wait for its part.</summary>
    public Column<float> FromOrder { get; } = new(factory.Shop.Nodes);

    /// <summary>The worth that each node passes to its machine.</summary>
    public Column<float> ToMachine { get; } = new(factory.Shop.Nodes);

    /// <summary>The worth that each task passes to its crew.</summary>
    public Column<float> ToCrew { get; } = new(factory.Tasks);

    /// <summary>The worth of a minute at every order's completion at once.</summary>
    public double Sum { get; private set; }

    /// <summary>The worth of a minute at a task that it has worked back to.</summary>
    public float this[int task] => _total[task];

    /// <summary>Works back from the end of the timeline's sequence to a place in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(int from)
    {
        Sum = 0;
        _total.Span.Clear();
        FromOrder.Span.Clear();
        ToMachine.Span.Clear();
        ToCrew.Span.Clear();
        for (var order = 0; order < factory.Shop.Last.Length; order++)
        {
            Sum += _total[factory.Shop.Last[order]] = (float)prices.Slope(order);
        }

        Continue(from, line.Sequence.Length);
    }

    /// <summary>Works further back, from where it stopped to an earlier place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Continue(int from, int to)
    {
        var sequence = line.Sequence;
        for (var i = to - 1; i >= from; i--)
        {
            if (_total[sequence[i]] > 1e-4f)
            {
                PassBack(sequence[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PassBack(int task)
    {
        var (node, lanes) = (factory.NodeOf(task), line.Lanes);
        ref readonly var way = ref lanes.WayOf(node);
        var (hours, changeover, member) = (way.Hours, factory.ChangeoverOf(node), line.Relieves[task]);
        var machine = task == node && lanes.Setup[node] > 0 ? changeover : lanes.Before[node];
        var (part, arrival) = task == node ? LastPart(node) : (0, 0);
        var (a, b, c) = (hours.Worked(arrival), hours.Worked(line.Finish[machine]), hours.Worked(line.Finish[member]));
        var last = Math.Max(a, Math.Max(b, c));
        var (byPart, byMachine, byCrew) = (Share(part, last - a), Share(machine, last - b), Share(member, last - c));
        var worth = _total[task] / Math.Max(1, byPart + byMachine + byCrew);

        _total[part] += worth * byPart;
        FromOrder[part] += worth * byPart;
        _total[member] += ToCrew[task] = worth * byCrew;
        _total[machine == changeover && line.CrewOf(changeover) == Factory.NoCrew ? lanes.Before[node] : machine] +=
            worth * byMachine;
        ToMachine[node] = task == node ? worth * byMachine : ToMachine[node];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Share(int task, int gap) => task == 0 ? 0 : Math.Max(0, 1 - (gap * _perMinute));

    /// <summary>The node whose part arrives last, or none if the release is later, and when that is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Node, int Arrival) LastPart(int node)
    {
        var last = (Node: 0, Arrival: factory.Release[node]);
        foreach (var other in factory.Before(node))
        {
            last = line.Done(other) > last.Arrival ? (other, line.Done(other)) : last;
        }

        return last;
    }
}
