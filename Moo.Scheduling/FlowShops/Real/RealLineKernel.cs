using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>Makes sequences by a dispatch rule, and improves them by simulated annealing.</summary>
internal sealed class RealLineKernel : IKernel<int[]>
{
    // The guesses run from urgency alone to changeovers alone, each with four times the thrift of the one before.
    private const int Guesses = 7;
    private const double MostThrift = 1000;

    private readonly RealLineSpace _space;
    private readonly Rng _random;
    private readonly Scorecard _score;
    private readonly Usher _usher;
    private readonly LineMoves _moves;
    private readonly Conveyor _conveyor;
    private readonly ConveyorView _view;
    private readonly double[] _values;

    public RealLineKernel(RealLineSpace space, IWorker<int[]> worker)
    {
        (_space, _random, _score) = (space, worker.Random, new(space.Axes, space.Size, worker));
        (_usher, _moves, _conveyor) = (new(space.Queueing), new(space.Families, _random), new(space.Queueing));
        (_view, _values) = (new(space.Factory, _conveyor), new double[space.Axes.Length]);
    }

    public IEnumerable<int[]> Guess(int objective) =>
        Enumerable.Range(0, Guesses).Select(power => ByRule(objective, Math.Pow(4, power) - 1, jitter: 0));

    public int[] Create(int objective, double noise) =>
        ByRule(objective, _random.Across(1, MostThrift), noise * _space.Size * _space.Factory.TypicalTime);

    public int[] Relink(int[] origin, int[] guide, double share) =>
        _usher.Arrange(Sequences.Cross(origin, guide, share, _random)) ?? origin;

    public long Distance(int[] a, int[] b) => Sequences.Distance(a, b);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Candidate<int[]> Improve(int[] start, Goal goal, long evaluations)
    {
        var settled = _space.Queueing.Settled;
        _score.Begin(goal, settled == start.Length ? 1 : evaluations);
        var (energy, thermostat) = (Energy(start), new Thermostat((double)evaluations / _space.Size));
        int[] current = [.. start], next = [.. start];
        while (_score.IsRunning)
        {
            current.CopyTo(next, 0);
            _moves.Make(next.AsSpan(settled));
            if (Energy(next) is var tried && double.IsFinite(tried)
                && thermostat.Accepts(tried - energy, _score.Progress, _random))
            {
                (current, next, energy) = (next, current, tried);
            }
        }

        return _score.Best();
    }

    private int[] ByRule(int objective, double thrift, double jitter)
    {
        var wished = new LineRule(_space.Factory)
            .Build(_space.Gauge.Measures[objective], thrift, () => jitter == 0 ? 0 : jitter * _random.Fraction());
        return _usher.Arrange(wished) ?? _space.FirstSequence;
    }

    /// <summary>Evaluates a sequence, and gives infinity if it is not feasible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Energy(int[] sequence)
    {
        var (timed, energy) = (_conveyor.Timed, double.PositiveInfinity);
        if (_conveyor.Adopt(sequence))
        {
            _view.Read(_space.Gauge, _values);
            _score.Offer(_values, sequence);
            energy = _score.Goal.Energy(_values);
        }

        _score.Spend(200 + _space.Gauge.Work + (15 * (_conveyor.Timed - timed)));
        return energy;
    }
}
