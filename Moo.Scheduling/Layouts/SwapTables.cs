using System.Numerics;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.Layouts;

/// <summary>
/// A worker's tables: of 32-bit whole numbers for a flow that fits them, and of doubles for the rest.
/// </summary>
internal sealed class SwapTables(Hall hall, VectorWidth width)
{
    public ISwapTable Narrow => field ??= width.Make(new Maker<int>(hall));

    public ISwapTable Wide => field ??= width.Make(new Maker<double>(hall));

    private sealed class Maker<T>(Hall hall) : Widths.IMaker<ISwapTable, T>
        where T : unmanaged, INumber<T>, IMinMaxValue<T>
    {
        ISwapTable Widths.IMaker<ISwapTable, T>.Make<TVector>() => new SwapTable<TVector, T>(hall);
    }
}
