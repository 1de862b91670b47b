using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Windows;

/// <summary>
/// One change to a window: nodes are lifted and put, then it is settled, and then kept or undone. After any step that
/// gives false, it can only be undone.
/// </summary>
internal sealed class Edit(Factory factory, Window window)
{
    private readonly Lanes _lanes = window.Line.Lanes;
    private readonly Undoable _finish = window.Line.Finish;
    private readonly Slots _slots = window.Slots;
    private readonly CrewQueues _crews = window.Crews;
    private readonly Ripple _ripple = window.Ripple;
    private readonly List<int> _touched = [];

    // When each task that this edit has put is likely to finish.
    private readonly Column<(long Edit, int Finish)> _expected = new(factory.ChangeoverOf(0));
    private long _number = 1;
    private bool _isSettled;

    /// <summary>When a node or a head finishes, as far as is known before the edit is settled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Expected(int task) => IsMoved(task) ? _expected[task].Finish : _finish[task];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsMoved(int task) => _expected[task].Edit == _number;

    /// <summary>Takes a node of the window out of its lane, its slot and its crew's queue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Lift(int node)
    {
        Unlist(factory.ChangeoverOf(node), hasCrew: true);
        Unlist(node, _lanes.WayOf(node).Crew != Factory.NoCrew);
        _touched.Add(_lanes.After[node]);
        _lanes.Remove(node);
    }

    /// <summary>
    /// Puts a lifted node behind a task in its lane, in a slot that lies strictly between two others.
    /// </summary>
    /// <param name="node">The node.</param>
    /// <param name="option">Its way.</param>
    /// <param name="before">The task that it is to follow, unless it takes no time.</param>
    /// <param name="slots">
    /// The slot that it must follow, the one that it should have, and the one that it must precede.
    /// </param>
    /// <param name="start">When it is likely to start.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Put(int node, int option, int before, (int After, int Wanted, int Before) slots, int start)
    {
        ref readonly var way = ref factory.Ways[option];
        if (!_slots.TryTake(node, slots.Wanted, slots.After, slots.Before))
        {
            return false;
        }

        _lanes.Insert(node, option, before);
        _expected[node] = (_number, Math.Min(OpenHours.Never, start + way.Time));
        _touched.Add(node);
        _touched.Add(_lanes.After[node]);
        Queue(node, way.Crew);
        return true;
    }

    /// <summary>Gives a listed changeover another turn with its crew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Requeue(int node, int wanted)
    {
        Unlist(factory.ChangeoverOf(node), hasCrew: true);
        return ListChangeover(node, wanted);
    }

    /// <summary>
    /// Works out the changeovers and the sums that follow from the edit, and tells whether it keeps the freeze.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Link()
    {
        foreach (var node in _touched)
        {
            if (node == JobShop.None)
            {
                continue;
            }

            _lanes.Recount(node);
            _ripple.Mark(node);
            if (!MendChangeover(node) || !window.KeepsFreeze(_lanes.WayOf(node).Machine))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Works out the times that follow from a linked edit, and tells whether they keep every limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Settle() => _isSettled = _ripple.Spread();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Keep()
    {
        _lanes.Keep();
        _finish.Keep();
        _slots.Keep();
        _crews.Keep();
        End();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        _lanes.Undo();
        _finish.Undo();
        _slots.Undo();
        _crews.Undo();
        End();
    }

    private void End()
    {
        if (!_isSettled)
        {
            _ripple.Clear();
        }

        _touched.Clear();
        (_number, _isSettled) = (_number + 1, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MendChangeover(int node)
    {
        var (task, machine, before) = (factory.ChangeoverOf(node), _lanes.WayOf(node).Machine, _lanes.Before[node]);
        if (_slots[node] >= _slots.Rim && _lanes.Setup[node] > window.RimRoom[machine])
        {
            return false;
        }

        var isNeeded = _lanes.Setup[node] > 0 && factory.Stations[machine].Crew != Factory.NoCrew
            && (_slots[node] < _slots.Rim || window.RimHasChangeover[machine]);
        if (isNeeded && _slots[task] > _slots[before] && !IsMoved(before))
        {
            _ripple.Mark(task);
            return true;
        }

        Unlist(task, hasCrew: true);
        return !isNeeded || ListChangeover(node, _slots.At(Expected(before)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ListChangeover(int node, int wanted)
    {
        var task = factory.ChangeoverOf(node);
        if (!_slots.TryTake(task, wanted, _slots[_lanes.Before[node]], _slots[node]))
        {
            return false;
        }

        Queue(task, factory.Stations[_lanes.WayOf(node).Machine].Crew);
        _ripple.Mark(task);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Queue(int task, int crew)
    {
        if (crew != Factory.NoCrew)
        {
            _crews.Join(task, crew);
            _ripple.Mark(_crews.After(task));
        }
    }

    // A changeover that was done before the window is given up too. One that comes after it is left to the full timing.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unlist(int task, bool hasCrew)
    {
        if (hasCrew && _slots.IsInside(task))
        {
            _ripple.Mark(_crews.After(task));
            _crews.Leave(task);
        }

        if (_slots[task] != Slots.Unlisted && _slots[task] < _slots.Rim)
        {
            _slots.Vacate(task);
        }
    }
}
