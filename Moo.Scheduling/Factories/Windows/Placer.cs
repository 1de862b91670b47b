using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Windows;

/// <summary>
/// Puts lifted nodes back into a window. Where a node passes others of its order, it takes them along.
/// </summary>
internal sealed class Placer(Factory factory, Window window, Edit edit, Rng random)
{
    /// <summary>How many places either way a node looks for one that needs less changeover.</summary>
    private const int Reach = 5;

    /// <summary>How far along its order a move may pull.</summary>
    private const int MostPulled = 12;

    /// <summary>The chance that a node takes any turn with its crew, and not the one that its time suggests.</summary>
    private const double AnyTurn = 0.05;

    private readonly Lanes _lanes = window.Line.Lanes;
    private readonly Slots _slots = window.Slots;

    /// <summary>The last slot of the nodes that a node waits for, and the first of those that wait for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int After, int Before) Range(int node)
    {
        var (after, before) = (Slots.Past, _slots.Rim);
        foreach (var other in factory.Before(node))
        {
            after = Math.Max(after, _slots[other]);
        }

        foreach (var other in factory.After(node))
        {
            before = _slots[other] == Slots.Unlisted ? before : Math.Min(before, _slots[other]);
        }

        return (after, before);
    }

    /// <summary>The last task of a machine's lane that lies before a slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TaskBefore(int machine, int slot)
    {
        var (task, next, limit) = (window.Anchors[machine], _lanes.After.Values, Math.Min(slot, _slots.Rim));
        while (_slots[next[task]] < limit)
        {
            task = next[task];
        }

        return task;
    }

    /// <summary>The task to follow, near another, that adds the least changeover; of equals the nearest.</summary>
    /// <param name="way">What is to be put.</param>
    /// <param name="near">Where to begin.</param>
    /// <param name="range">The slots between which it is to stay.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Snap(in Way way, int near, (int After, int Before) range)
    {
        if (way.Changeovers is null || way.Time == 0)
        {
            return near;
        }

        var (best, least, earlier, later) = (near, Added(way, near), near, near);
        for (var step = 0; step < Reach && least > 0; step++)
        {
            if (_slots[_lanes.After[later]] < range.Before && Added(way, later = _lanes.After[later]) is var a
                && a < least)
            {
                (best, least) = (later, a);
            }

            if (_slots[earlier] > range.After && Added(way, earlier = _lanes.Before[earlier]) is var b && b < least)
            {
                (best, least) = (earlier, b);
            }
        }

        return best;
    }

    /// <summary>Puts a lifted node behind a task.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Put(int node, int option, int before, int depth = 0)
    {
        ref readonly var way = ref factory.Ways[option];
        var (after, ahead) = Range(node);
        var (low, high) = way.Time == 0 ? (after, ahead) : (_slots[before], _slots[_lanes.After[before]]);
        var free = way.Time == 0 ? 0 : edit.Expected(before) + way.ChangeoverAfter(_lanes.WayOf(before));
        var (pullsEarlier, pushesLater) = (high <= after, low >= ahead);
        var start = pullsEarlier ? free : Math.Max(free, Arrival(node));
        (low, high) = (pullsEarlier ? low : Math.Max(low, after), pushesLater ? high : Math.Min(high, ahead));
        var wanted = random.Chance(AnyTurn)
            ? low + random.Below(Math.Max(1, Math.Min(high, _slots.Rim) - low))
            : _slots.At(start);
        return edit.Put(node, option, before, (low, wanted, high), start)
            && (!pullsEarlier || PullEarlier(node, start, depth + 1))
            && (!pushesLater || PushLater(node, depth + 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Added(in Way way, int before)
    {
        var (next, own) = (_lanes.After[before], way.ChangeoverAfter(_lanes.WayOf(before)));
        return next == 0
            ? own
            : own + _lanes.WayOf(next).ChangeoverAfter(way) - _lanes.WayOf(next).ChangeoverAfter(_lanes.WayOf(before));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Arrival(int node)
    {
        var arrival = factory.Release[node];
        foreach (var other in factory.Before(node))
        {
            arrival = Math.Max(arrival, edit.Expected(other) + factory.Wait[other]);
        }

        return Math.Min(arrival, OpenHours.Never);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool PullEarlier(int node, int start, int depth)
    {
        foreach (var other in factory.Before(node))
        {
            var latest = _lanes.WayOf(other).LatestStart(Math.Max(0, start - factory.Wait[other]));
            if (_slots[other] > _slots[node] && !Follow(other, _slots.At(latest), (Slots.Past, _slots[node]), depth))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool PushLater(int node, int depth)
    {
        var wanted = _slots.At(Math.Min(OpenHours.Never, edit.Expected(node) + factory.Wait[node]));
        foreach (var other in factory.After(node))
        {
            if (_slots[other] != Slots.Unlisted && _slots[other] < _slots[node]
                && !Follow(other, wanted, (_slots[node], _slots.Rim), depth))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Moves a node that its order has left behind to about a slot, on the right side of the one that passed it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Follow(int node, int wanted, (int After, int Before) range, int depth)
    {
        if (depth > MostPulled || edit.IsMoved(node) || factory.Shop.IsRunning(node))
        {
            return false;
        }

        var option = _lanes.Choice[node];
        ref readonly var way = ref factory.Ways[option];
        edit.Lift(node);
        var near = TaskBefore(way.Machine, Math.Min(Math.Max(wanted, range.After + 1), range.Before));
        var side = range.After == Slots.Past ? (Slots.Past, _slots[near]) : (_slots[near], _slots.Rim);
        return Put(node, option, Snap(way, near, side), depth);
    }
}
