using BenchmarkDotNet.Attributes;
using Moo.Scheduling.Layouts;
using Moo.Scheduling.Search;
using Moo.Scheduling.Vectors;

namespace Moo.Benchmarks.Kernels;

/// <summary>
/// A step of a layout's search: it makes a swap, updates the change of every other, and finds the best.
/// </summary>
public class Swaps
{
    private readonly Rng _random = new(1, 0);
    private ISwapTable[] _tables = [];
    private Returns _tabu = null!;

    [Params(30, 100, 256)]
    public int Size { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        var hall = new Hall(new(MadeUp.Layout(Size, flows: 1)));
        (_tabu, _tables) =
            (new(hall), Array.ConvertAll(Enum.GetValues<VectorWidth>(), width => new SwapTables(hall, width).Narrow));
        Array.ForEach(_tables, table => table.Build([.. hall.AsListed], [1], _ => true));
    }

    [Benchmark(Baseline = true)]
    public int Scalar() => Step(VectorWidth.Scalar);

    [Benchmark]
    public int Bits128() => Step(VectorWidth.Bits128);

    [Benchmark]
    public int Bits256() => Step(VectorWidth.Bits256);

    [Benchmark]
    public int Widest() => Step(Widths.Best);

    private int Step(VectorWidth width)
    {
        var (table, later) = (_tables[(int)width], 1 + _random.Below(Size - 1));
        table.Swap(_random.Below(later), later);
        return table.Best(_tabu, 0)!.Value.Later;
    }
}
