using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Windows;

/// <summary>
/// The order of a window's tasks, with gaps between them, so that one can move without shifting the others.
/// </summary>
/// <remarks>
/// The window's tasks lie from <see cref="First"/> up to <see cref="Rim"/>, where each machine has one more slot.
/// </remarks>
internal sealed class Slots
{
    /// <summary>The slot of a task that is in no agenda.</summary>
    public const int Unlisted = 0;

    /// <summary>The slot of every task before the window.</summary>
    public const int Past = 1;

    public const int First = 2;
    public const int Spacing = 8;

    /// <summary>The empty places at each end, into which tasks can move.</summary>
    private const int Margin = 2;

    private readonly Factory _factory;
    private readonly Undoable _slot;
    private readonly Undoable _task;
    private readonly Column<int> _starts;
    private int _count;

    public Slots(Factory factory)
    {
        var most = 2 * factory.Shop.Operations.Length;
        Capacity = (Spacing * (most + (2 * Margin))) + factory.Stations.Length + 1;
        (_factory, _slot, _task, _starts) =
            (factory, new(factory.Tasks + (2 * factory.Rosters.Length)), new(Capacity), new(most));
    }

    public int Capacity { get; }

    public int Rim { get; private set; }

    /// <summary>The slot of every task after the window and its rim.</summary>
    public int Future => Rim + _factory.Stations.Length;

    public int this[int task]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _slot[task];
    }

    /// <summary>The task in a slot, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TaskIn(int slot) => _task[slot];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsInside(int task) => _slot[task] >= First && _slot[task] < Rim;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(Timeline line, int from, int to)
    {
        (_count, Rim) = (to - from, Spacing * (to - from + (2 * Margin)));
        var (slots, future) = (_slot.Values, Future);
        slots.Span[.._factory.ChangeoverOf(0)].Fill(Past);
        slots.Span[_factory.ChangeoverOf(0).._factory.Tasks].Clear();
        slots.Span[_factory.Tasks..].Fill(future);
        _task.Values.Span[..(future + 1)].Clear();
        slots[JobShop.None] = future;
        var sequence = line.Sequence;
        for (var i = 0; i < sequence.Length; i++)
        {
            slots[sequence[i]] = i < from ? Past : future;
        }

        for (var i = 0; i < _count; i++)
        {
            var (task, slot) = (sequence[from + i], Spacing * (i + Margin));
            (slots[task], _task.Values[slot], _starts[i]) = (slot, task, line.Start[task]);
        }
    }

    /// <summary>Gives the first node after the window on a machine that machine's slot.</summary>
    public void AddToRim(int node, int machine) =>
        (_slot.Values[node], _task.Values[Rim + machine]) = (Rim + machine, node);

    /// <summary>The slot at which tasks started at about a time when the window opened.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(int time)
    {
        var rank = 0;
        for (var length = _count; length > 1; length -= length >> 1)
        {
            rank += (length >> 1) & ((_starts[rank + (length >> 1)] - time) >> 31);
        }

        return (Spacing * (rank + Margin)) + (time > _starts[0] ? Spacing / 2 : -Spacing / 2);
    }

    /// <summary>Puts a task in the free slot that is nearest to a wanted one, strictly between two others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryTake(int task, int wanted, int after, int before)
    {
        var (low, high) = (Math.Max(after + 1, First), Math.Min(before, Rim) - 1);
        if (low > high)
        {
            return false;
        }

        // Keeping off the ends leaves room for a changeover, and for the next task that comes here.
        var inset = Math.Min((high - low) >> 1, 3);
        wanted = Math.Min(Math.Max(wanted, low + inset), high - inset);
        for (var step = 0; step < 2 * Spacing; step++)
        {
            var slot = (step & 1) == 0 ? wanted + (step >> 1) : wanted - 1 - (step >> 1);
            if (slot >= low && slot <= high && _task[slot] == 0)
            {
                (_task[slot], _slot[task]) = (task, slot);
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Vacate(int task) => (_task[_slot[task]], _slot[task]) = (0, Unlisted);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep()
    {
        _slot.Keep();
        _task.Keep();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo()
    {
        _slot.Undo();
        _task.Undo();
    }
}
