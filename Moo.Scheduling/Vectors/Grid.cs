using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Moo.Scheduling.Vectors;

/// <summary>
/// Rows of numbers for vector code. Each row begins on a cache line, and is padded to whole vectors of any width.
/// Only debug builds, which the tests run on, check its bounds.
/// </summary>
internal readonly struct Grid<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly T[] _cells;
    private readonly int _first;

    public Grid(int rows, int columns)
    {
        var perLine = CacheLine / Unsafe.SizeOf<T>();

        // Rows of an odd number of lines spread over all the sets of a cache.
        (Rows, Columns) = (rows, ((columns + perLine - 1) / perLine | 1) * perLine);
        _cells = GC.AllocateArray<T>((rows * Columns) + perLine, pinned: true);
        _first = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_cells, 0) & (CacheLine - 1)) / Unsafe.SizeOf<T>();
    }

    public int Rows { get; }

    /// <summary>The length of a row, with its padding.</summary>
    public int Columns { get; }

    public Row<T> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert((uint)row < (uint)Rows, "The row is out of range.");
            ref var cells = ref MemoryMarshal.GetArrayDataReference(_cells);
            return new(ref Unsafe.Add(ref cells, (nuint)(uint)(_first + (row * Columns))), Columns);
        }
    }

    public void Clear() => Array.Clear(_cells);
}
