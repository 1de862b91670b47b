using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Windows;

/// <summary>
/// The tasks that each crew serves in a window, in order of slot, each with the roster that it leaves.
/// </summary>
/// <remarks>
/// A queue is a linked list from the crew's head, which holds the roster at the window's start, to its tail.
/// </remarks>
internal sealed class CrewQueues(Factory factory, Timeline line, Slots slots)
{
    private readonly Undoable _before = new(factory.Tasks + (2 * factory.Rosters.Length));
    private readonly Undoable _after = new(factory.Tasks + (2 * factory.Rosters.Length));
    private readonly Column<int> _rosterAt = new(factory.Tasks + (2 * factory.Rosters.Length));
    private readonly Column<int> _sizes = new([.. factory.Rosters.Select(roster => roster.Length)]);
    private readonly int[] _last = new int[factory.Rosters.Length];
    private Undoable _rosters = new(0);

    /// <summary>The task that follows another in its crew's queue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int After(int task) => _after[task];

    /// <summary>When a member is free for a task.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FreeFor(int task) => _rosters[_rosterAt[_before[task]]];

    /// <summary>
    /// When a member of a crew is free at the window's end. Members count from the one who is free first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FreeAtEnd(int crew, int member) => _rosters[_rosterAt[_before[Tail(crew)]] + member];

    /// <summary>Opens on a part of the timeline's sequence.</summary>
    /// <param name="from">The window's first place in the timeline's sequence.</param>
    /// <param name="to">The place after its last.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(int from, int to)
    {
        LayOut(line.Sequence[from..to]);
        for (var crew = 0; crew < _last.Length; crew++)
        {
            _last[crew] = Head(crew);
            factory.Rosters[crew].CopyTo(RosterOf(Head(crew), crew));
        }

        for (var i = 0; i < to; i++)
        {
            if (line.Sequence[i] is var task && line.CrewOf(task) is not Factory.NoCrew and var crew)
            {
                if (i >= from)
                {
                    RosterOf(_last[crew], crew).CopyTo(RosterOf(task, crew));
                    Append(task, crew);
                }

                Roster.Book(RosterOf(_last[crew], crew), line.Finish[task]);
            }
        }

        for (var crew = 0; crew < _last.Length; crew++)
        {
            Append(Tail(crew), crew);
        }
    }

    /// <summary>Links a task where its slot puts it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Join(int task, int crew)
    {
        var (before, slot, next) = (Head(crew), slots[task], _after.Values);
        while (slots[next[before]] < slot)
        {
            before = next[before];
        }

        var after = next[before];
        (_before[task], _after[task], _after[before], _before[after]) = (before, after, task, task);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave(int task)
    {
        var (before, after) = (_before[task], _after[task]);
        (_after[before], _before[after]) = (after, before);
    }

    /// <summary>Works out the roster that a task leaves, and tells whether that has changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Book(int task, int crew, int finish)
    {
        var (rosters, size, changed) = (_rosters, _sizes[crew], false);
        var (source, target) = (_rosterAt[_before[task]], _rosterAt[task]);

        // Member i is now the median of the finish and the old members i and i + 1.
        for (var i = 0; i < size; i++)
        {
            var next = i + 1 < size ? rosters[source + i + 1] : int.MaxValue;
            var free = Math.Min(Branchless.Max(rosters[source + i], finish), next);
            if (free != rosters[target + i])
            {
                (rosters[target + i], changed) = (free, true);
            }
        }

        return changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep()
    {
        _before.Keep();
        _after.Keep();
        _rosters.Keep();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo()
    {
        _before.Undo();
        _after.Undo();
        _rosters.Undo();
    }

    private int Head(int crew) => factory.Tasks + (2 * crew);

    private int Tail(int crew) => Head(crew) + 1;

    private void Append(int task, int crew) =>
        (_before.Values[task], _after.Values[_last[crew]], _last[crew]) = (_last[crew], task, task);

    private Span<int> RosterOf(int task, int crew) => _rosters.Values.Span.Slice(_rosterAt[task], _sizes[crew]);

    /// <summary>Makes room for a roster at every task that could come to need one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LayOut(ReadOnlySpan<int> tasks)
    {
        var used = 0;
        for (var crew = 0; crew < _last.Length; crew++)
        {
            (_rosterAt[Head(crew)], used) = (used, used + _sizes[crew]);
        }

        foreach (var task in tasks)
        {
            var node = factory.NodeOf(task);
            var (own, setters) = Needs(node);
            (_rosterAt[node], _rosterAt[factory.ChangeoverOf(node)]) = (used, used + own);
            used += own + setters;
        }

        _rosters = used <= _rosters.Values.Length ? _rosters : new(used + (used / 2));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Own, int Setters) Needs(int node)
    {
        var (own, setters) = (0, 0);
        for (var index = factory.Shop.FirstOption[node]; index < factory.Shop.FirstOption[node + 1]; index++)
        {
            var (crew, changers) = (factory.Ways[index].Crew, factory.Stations[factory.Ways[index].Machine].Crew);
            own = crew == Factory.NoCrew ? own : _sizes[crew];
            setters = changers == Factory.NoCrew ? setters : Math.Max(setters, _sizes[changers]);
        }

        return (own, setters);
    }
}
