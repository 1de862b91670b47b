using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Windows;

/// <summary>
/// Draws changes to a window: a node moves, two trade places, a family block moves, or a crew's turn changes.
/// </summary>
internal sealed class Moves(Factory factory, Window window, Edit edit, Rng random)
{
    private const double TradeShare = 0.3;
    private const double BlockShare = 0.15;
    private const double TurnChance = 0.15;
    private const double OtherMachine = 0.5;

    /// <summary>The chance that a node goes where its order must follow.</summary>
    private const double WholeOrder = 0.3;

    /// <summary>The chance that it looks for a place that saves changeover.</summary>
    private const double SnapChance = 0.85;

    /// <summary>The most places in its lane that a node is sent. Short moves are far likelier.</summary>
    private const double Farthest = 16;

    private const int LongestBlock = 12;

    private readonly Lanes _lanes = window.Line.Lanes;
    private readonly Slots _slots = window.Slots;
    private readonly Placer _placer = new(factory, window, edit, random);
    private readonly int[] _block = new int[LongestBlock];

    /// <summary>About how many slots lie between two neighbours in a lane.</summary>
    private readonly double _stride = Slots.Spacing * 1.2 * factory.BusyMachines;

    /// <summary>Makes an edit around a node, and tells whether that was possible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Try(int node)
    {
        if (_slots.IsInside(factory.ChangeoverOf(node)) && random.Chance(TurnChance))
        {
            var (low, high) = (_slots[_lanes.Before[node]], _slots[node]);
            return edit.Requeue(node, low + random.Below(high - low));
        }

        var (option, draw) = (DrawOption(node), random.Fraction());
        var queues = _lanes.WayOf(node).Time > 0 && factory.Ways[option].Time > 0;
        return (queues && draw < TradeShare ? Trade(node, option)
            : queues && draw < TradeShare + BlockShare ? MoveBlock(node, option)
            : Move(node, option))
            && edit.Link();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DrawOption(int node)
    {
        var (first, others, present) =
            (factory.Shop.FirstOption[node], factory.Shop.OptionCount(node) - 1, _lanes.Choice[node]);
        if (others == 0 || !random.Chance(OtherMachine))
        {
            return present;
        }

        var option = first + random.Below(others);
        return option < present ? option : option + 1;
    }

    /// <summary>A slot to aim at, and the slots between which the node is to stay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Slot, (int After, int Before) Range) Aim(int node, int option)
    {
        var range = random.Chance(WholeOrder) ? (After: Slots.Past, Before: _slots.Rim) : _placer.Range(node);
        var (draw, slot) = (random.Between(-1, 1), _slots[node]);
        var least = option == _lanes.Choice[node] && factory.Ways[option].Time > 0 ? Math.CopySign(1, draw) : 0;
        slot += (int)(_stride * (least + (Farthest * draw * draw * draw)));
        return (Math.Max(range.After + 1, Math.Min(slot, range.Before)), range);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Move(int node, int option)
    {
        var (slot, range) = Aim(node, option);
        ref readonly var way = ref factory.Ways[option];
        var origin = way.Crew == Factory.NoCrew && way.Time > 0 ? _lanes.Before[node] : -1;
        edit.Lift(node);
        var near = _placer.TaskBefore(way.Machine, slot);
        var before = random.Chance(SnapChance) ? _placer.Snap(way, near, range) : near;

        // Back in its place, a node changes only its slot, which is seldom of use.
        return (before != origin || random.OneIn(8)) && _placer.Put(node, option, before);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Trade(int node, int option)
    {
        var (machine, target) = (_lanes.WayOf(node).Machine, factory.Ways[option].Machine);
        var other = _placer.TaskBefore(target, Aim(node, option).Slot + (int)(_stride / 2));
        if (other == node || !_slots.IsInside(other) || factory.Shop.OptionOn(machine, other) is not { } back
            || factory.Ways[back].Time == 0)
        {
            return false;
        }

        var (here, there) = (_lanes.Before[node], _lanes.Before[other]);
        if (here == other || there == node)
        {
            var (first, second) = there == node ? (node, other) : (other, node);
            edit.Lift(first);
            return _placer.Put(first, _lanes.Choice[first], second);
        }

        edit.Lift(node);
        edit.Lift(other);
        return _placer.Put(node, option, there) && _placer.Put(other, back, here);
    }

    /// <summary>
    /// Moves a node with its family's run before or after it, as far as the other machine can take that.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MoveBlock(int node, int option)
    {
        var (slot, _) = Aim(node, option);
        ref readonly var way = ref factory.Ways[option];
        var block = _block.AsSpan(0, Gather(node, way.Machine));
        foreach (var member in block)
        {
            edit.Lift(member);
        }

        var before = _placer.Snap(way, _placer.TaskBefore(way.Machine, slot), (Slots.Past, _slots.Rim));
        foreach (var member in block)
        {
            if (!_placer.Put(member, factory.Shop.OptionOn(way.Machine, member)!.Value, before))
            {
                return false;
            }

            before = member;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Gather(int node, int machine)
    {
        ref readonly var way = ref _lanes.WayOf(node);
        var (count, most) = (0, way.Changeovers is null ? 2 : LongestBlock);
        var (first, isUpToNode) = (node, random.OneIn(3));
        for (var back = isUpToNode || random.OneIn(2)
            ? most - 1
            : 0; back > 0 && Belongs(_lanes.Before[first], way); back--)
        {
            first = _lanes.Before[first];
        }

        var stop = isUpToNode ? _lanes.After[node] : -1;
        for (var member = first; member != stop && count < most && Belongs(member, way); member = _lanes.After[member])
        {
            _block[count] = member;
            count += factory.Shop.OptionOn(machine, member) is { } option && factory.Ways[option].Time > 0 ? 1 : 0;
        }

        return count;
    }

    private bool Belongs(int task, in Way with) =>
        _slots.IsInside(task) && (with.Changeovers is null || _lanes.WayOf(task).Family == with.Family);
}
