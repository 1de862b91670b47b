using System.Runtime.CompilerServices;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>Keeps the entries of the least guide, in constant time for each on average.</summary>
/// <remarks>
/// It fills to twice its width, and then drops the worse half. Of equal guides, the lower entry wins.
/// </remarks>
internal sealed class Shortlist(int width)
{
    // The bits of a positive float sort as it does. They are the upper half of a key, and the entry is the lower.
    private readonly long[] _keys = new long[2 * width];
    private int _count;

    /// <summary>An entry that comes later has a chance only with a guide below this.</summary>
    public float Bar { get; private set; } = float.MaxValue;

    /// <summary>Whether it has ever been too full.</summary>
    public bool HasDropped { get; private set; }

    /// <param name="guide">Not negative.</param>
    /// <param name="entry">Greater than those before it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(float guide, int entry)
    {
        _keys[_count++] = ((long)BitConverter.SingleToInt32Bits(guide) << 32) | (uint)entry;
        if (_count == _keys.Length)
        {
            Halve();
        }
    }

    /// <summary>Gives the best entries, the better ones tending to come first, and starts anew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Take()
    {
        Halve();
        var entries = new int[_count];
        for (var i = 0; i < entries.Length; i++)
        {
            entries[i] = (int)_keys[i];
        }

        (_count, Bar) = (0, float.MaxValue);
        return entries;
    }

    /// <summary>Hoare's selection, with a partition that has no jump to mispredict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Halve()
    {
        if (_count <= width)
        {
            return;
        }

        HasDropped = true;
        for (var (low, high) = (0, _count - 1); low < high;)
        {
            var place = low + Partition(_keys.AsSpan(low..(high + 1)));
            (low, high) = place < width - 1 ? (place + 1, high) : place > width - 1 ? (low, place - 1) : (place, place);
        }

        (_count, Bar) = (width, BitConverter.Int32BitsToSingle((int)(_keys[width - 1] >> 32)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Partition(Span<long> keys)
    {
        var (pivot, below) = (keys[keys.Length / 2], 0);
        keys[keys.Length / 2] = keys[^1];
        for (var i = 0; i < keys.Length - 1; i++)
        {
            var key = keys[i];
            (keys[i], keys[below]) = (keys[below], key);
            below += (int)((ulong)(key - pivot) >> 63);
        }

        (keys[^1], keys[below]) = (keys[below], pivot);
        return below;
    }
}
