using BenchmarkDotNet.Attributes;
using Moo.Scheduling;
using Moo.Scheduling.FlowShops.Plain;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;
using Moo.Scheduling.Vectors;

namespace Moo.Benchmarks.Kernels;

/// <summary>The total tardiness of one order at every place of a sequence. Each call takes the next order.</summary>
public class Insertions
{
    private readonly double[] _weights = [1];
    private readonly double[] _values = new double[1];
    private Sequencer[] _sequencers = [];
    private Line _line = null!;
    private int[] _sequence = [];
    private int _from;

    [Params("50x20", "100x10", "100x20", "200x10")]
    public string Size { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        var size = Array.ConvertAll(Size.Split('x'), int.Parse);
        var problem = MadeUp.FlowShop(size[0], size[1], Objective.TotalTardiness);
        _line = PlainLines.Of(new(problem, problem.Now!.Value))![0];
        _sequence = new Rng(1, 0).Permutation(size[0]);
        _sequencers = Array.ConvertAll(Enum.GetValues<VectorWidth>(), width => new Sequencer([_line], width));
        Array.ForEach(_sequencers, sequencer => sequencer.Adopt(_sequence));
    }

    [Benchmark(Baseline = true)]
    public double ScalarInFull()
    {
        _from = (_from + 1) % _sequence.Length;
        Sequences.Move(_sequence, _from, 0);
        _line.Evaluate(_sequence, _values);
        for (var place = 1; place < _sequence.Length; place++)
        {
            (_sequence[place - 1], _sequence[place]) = (_sequence[place], _sequence[place - 1]);
            _line.Evaluate(_sequence, _values);
        }

        Sequences.Move(_sequence, _sequence.Length - 1, _from);
        return _values[0];
    }

    [Benchmark]
    public long Bits128() => Price(VectorWidth.Bits128);

    [Benchmark]
    public long Bits256() => Price(VectorWidth.Bits256);

    [Benchmark]
    public long Widest() => Price(Widths.Best);

    /// <summary>It includes taking the order out, the new heads, and putting it back.</summary>
    private long Price(VectorWidth width)
    {
        _from = (_from + 1) % _sequence.Length;
        var sequencer = _sequencers[(int)width];
        var work = sequencer.Price(sequencer.RemoveAt(_from), 0, _sequence.Length - 1, _weights);
        sequencer.Insert(_sequence[_from], _from);
        return work;
    }
}
