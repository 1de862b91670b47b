using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Vectors;

/// <summary>Moves part of a row by one column. Up to a vector's length beyond the last column moves too.</summary>
internal static class Shift<TVector, T>
    where TVector : struct, IVector<TVector, T>
{
    /// <summary>Gives the columns from first to last the value on their right, less an amount.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Close(Row<T> row, nint first, nint last, T less)
    {
        var amount = TVector.All(less);
        for (var column = first; column <= last; column += TVector.Count)
        {
            row.Store(column, row.Load<TVector>(column + 1) - amount);
        }
    }

    /// <summary>Copies the columns from first to last to their right, with an amount added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Open(Row<T> row, nint first, nint last, T more)
    {
        var amount = TVector.All(more);
        for (var column = first + ((last - first) & -TVector.Count); column >= first; column -= TVector.Count)
        {
            row.Store(column + 1, row.Load<TVector>(column) + amount);
        }
    }
}
