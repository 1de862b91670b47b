using System.Numerics;
using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Windows;

/// <summary>
/// Times again only the tasks that a change reaches, each once, in order of slot, and no further than the rim.
/// </summary>
/// <remarks>A node on the rim is not run: its finish stands for when its machine is ready for it.</remarks>
internal sealed class Ripple(Factory factory, Timeline line, Slots slots, CrewQueues crews)
{
    private readonly Column<ulong> _marks = new((slots.Capacity >> 6) + 1);
    private readonly Lanes _lanes = line.Lanes;
    private readonly Undoable _finish = line.Finish;

    /// <summary>The minute by which each node of the window and its rim must finish.</summary>
    public Column<int> Limit { get; } = new(factory.Shop.Nodes);

    /// <summary>How many tasks it has timed, ever.</summary>
    public long Timed { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mark(int task)
    {
        var slot = slots[task];
        _marks[slot >> 6] |= 1UL << slot;
    }

    public void Clear() => _marks.Span[..((slots.Future >> 6) + 1)].Clear();

    /// <summary>
    /// Times the marked tasks and what follows from them. It stops, and gives false, at a missed limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Spread()
    {
        var (marks, last, timed) = (_marks, slots.Future >> 6, 0);
        for (var word = 0; word <= last; word++)
        {
            while (marks[word] is not 0 and var bits)
            {
                marks[word] = bits & (bits - 1);
                var task = slots.TaskIn((word << 6) + BitOperations.TrailingZeroCount(bits));
                timed++;
                if (factory.IsChangeover(task))
                {
                    Prepare(task);
                }
                else if (task != 0 && !Run(task))
                {
                    Timed += timed;
                    return false;
                }
            }
        }

        Timed += timed;
        return true;
    }

    /// <summary>When a node's machine is free and set up for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Ready(int node, int machine)
    {
        var (free, minutes, changeover) =
            (_finish[_lanes.Before[node]], _lanes.Setup[node], factory.ChangeoverOf(node));
        return minutes == 0 ? free
            : slots[changeover] != Slots.Unlisted && slots[changeover] < slots.Rim ? _finish[changeover]
            : factory.Stations[machine].Hours.End(free, minutes, mayPause: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Prepare(int task)
    {
        var node = factory.NodeOf(task);
        ref readonly var station = ref factory.Stations[_lanes.WayOf(node).Machine];
        var earliest = Branchless.Max(_finish[_lanes.Before[node]], crews.FreeFor(task));
        var finish = station.Hours.End(earliest, _lanes.Setup[node], mayPause: true);
        if (crews.Book(task, station.Crew, finish))
        {
            Mark(crews.After(task));
        }

        if (finish != _finish[task])
        {
            _finish[task] = finish;
            Mark(node);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Run(int node)
    {
        ref readonly var way = ref _lanes.WayOf(node);
        var isInside = slots[node] < slots.Rim;
        var finish = isInside ? End(node, way) : Ready(node, way.Machine);
        if (finish == _finish[node])
        {
            return true;
        }

        _finish[node] = finish;
        if (isInside)
        {
            MarkFollowers(node);
        }

        return finish <= Limit[node];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int End(int node, in Way way)
    {
        var earliest = factory.Arrival(node, _finish.Values);
        earliest = way.Time == 0 ? earliest : Branchless.Max(earliest, Ready(node, way.Machine));
        var finish = way.End(way.Crew == Factory.NoCrew ? earliest : Branchless.Max(earliest, crews.FreeFor(node)));
        if (way.Crew != Factory.NoCrew && crews.Book(node, way.Crew, finish))
        {
            Mark(crews.After(node));
        }

        return finish;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkFollowers(int node)
    {
        var next = _lanes.After[node];
        Mark(slots.IsInside(factory.ChangeoverOf(next)) ? factory.ChangeoverOf(next) : next);
        foreach (var after in factory.After(node))
        {
            Mark(after);
        }
    }
}
