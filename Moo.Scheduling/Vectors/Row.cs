using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Moo.Scheduling.Vectors;

/// <summary>A row of a <see cref="Grid{T}"/>.</summary>
internal readonly ref struct Row<T>
{
    private readonly ref T _first;
    private readonly int _length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row(ref T first, int length)
    {
        _first = ref first;
        _length = length;
    }

    public Span<T> Span => MemoryMarshal.CreateSpan(ref _first, _length);

    public ref T this[nint column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(column >= 0 && column < _length, "The column is out of range.");
            return ref Unsafe.Add(ref _first, column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector Load<TVector>(nint column)
        where TVector : struct, IVector<TVector, T>
    {
        Debug.Assert(column + TVector.Count <= _length, "The vector ends outside the row.");
        return TVector.Load(ref this[column]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store<TVector>(nint column, TVector vector)
        where TVector : struct, IVector<TVector, T>
    {
        Debug.Assert(column + TVector.Count <= _length, "The vector ends outside the row.");
        vector.Store(ref this[column]);
    }
}
