using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Timing;

/// <summary>A column of numbers that remembers its changes, until they are kept or undone.</summary>
internal sealed class Undoable(int length)
{
    private (int Index, int Old)[] _log = new (int, int)[64];
    private int _count;

    /// <summary>The numbers. Writing here is not remembered.</summary>
    public Column<int> Values { get; } = new(length);

    /// <summary>The changes, the oldest first.</summary>
    public ReadOnlySpan<(int Index, int Old)> Changes => _log.AsSpan(0, _count);

    public int this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Values[index];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            if (_count == _log.Length)
            {
                Grow();
            }

            _log[_count++] = (index, Values[index]);
            Values[index] = value;
        }
    }

    /// <summary>
    /// Adds to a number, which is then among the changes only once. It suits a few changes at a time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, int amount)
    {
        foreach (var change in Changes)
        {
            if (change.Index == index)
            {
                Values[index] += amount;
                return;
            }
        }

        this[index] += amount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep() => _count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo()
    {
        var (log, values) = (_log, Values);
        for (var i = _count - 1; i >= 0; i--)
        {
            values[log[i].Index] = log[i].Old;
        }

        _count = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow() => Array.Resize(ref _log, 2 * _log.Length);
}
