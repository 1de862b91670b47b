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
    private const double LagChance = 0.25;

    private readonly RealLineSpace _space;
    private readonly Rng _random;
    private readonly Scorecard _score;
    private readonly Usher _usher;
    private readonly LineMoves _moves;
    private readonly LagMoves _lagMoves;
    private readonly Conveyor _conveyor;
    private readonly ConveyorView _view;
    private readonly double[] _values;

    public RealLineKernel(RealLineSpace space, IWorker<int[]> worker)
    {
        (_space, _random, _score) = (space, worker.Random, new(space.Axes, space.Length, worker));
        (_usher, _moves, _conveyor) = (new(space.Queueing), new(space.Families, _random), new(space.Queueing));
        (_view, _values) = (new(space.Factory, _conveyor), new double[space.Axes.Length]);
        _lagMoves = new(space.Factory, _random);
    }

    private bool IsSettled => _space.Queueing.Settled == _space.Size;

    public IEnumerable<int[]> Guess(int objective) =>
        Enumerable.Range(0, Guesses).Select(power => ByRule(objective, Math.Pow(4, power) - 1, jitter: 0));

    public int[] Create(int objective, double noise) =>
        ByRule(objective, _random.Across(1, MostThrift), noise * _space.Size * _space.Factory.TypicalTime);

    public int[] Relink(int[] origin, int[] guide, double share) =>
        _usher.Arrange(Sequences.Cross(SequenceOf(origin), SequenceOf(guide), share, _random)) is { } crossed
            ? Join(crossed, origin.AsSpan(_space.Size))
            : origin;

    public long Distance(int[] a, int[] b) => Sequences.Distance(SequenceOf(a), SequenceOf(b));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Candidate<int[]> Improve(int[] start, Goal goal, long evaluations)
    {
        _score.Begin(goal, IsSettled && !_lagMoves.HasAny ? 1 : evaluations);
        var (energy, thermostat) = (Energy(start), new Thermostat((double)evaluations / _space.Size));
        int[] current = [.. start], next = [.. start];
        while (_score.IsRunning)
        {
            current.CopyTo(next, 0);
            var isNewLag = Move(next);

            // A lag makes timing slower, so one that changes nothing is not taken.
            if (Energy(next) is var tried && double.IsFinite(tried) && !(isNewLag && tried == energy)
                && thermostat.Accepts(tried - energy, _score.Progress, _random))
            {
                (current, next, energy) = (next, current, tried);
            }
        }

        return _score.Best();
    }

    /// <summary>Tells whether it has given a task a lag that had none.</summary>
    private bool Move(int[] solution)
    {
        if (_lagMoves.HasAny && (IsSettled || _random.Chance(LagChance)))
        {
            return _lagMoves.Make(solution.AsSpan(_space.Size));
        }

        _moves.Make(solution.AsSpan(_space.Queueing.Settled.._space.Size));
        return false;
    }

    /// <summary>A solution of a feasible sequence, with some lags unless it would then miss a pin.</summary>
    private int[] Join(int[] sequence, ReadOnlySpan<int> lags) =>
        lags.IsEmpty || (_space.Factory.Commitments.HasDeadlines && !_conveyor.Adopt(sequence, lags))
            ? _space.WithNoLags(sequence)
            : [.. sequence, .. lags];

    private int[] SequenceOf(int[] solution) => solution[.._space.Size];

    private int[] ByRule(int objective, double thrift, double jitter)
    {
        var wished = new LineRule(_space.Factory)
            .Build(_space.Gauge.Measures[objective], thrift, () => jitter == 0 ? 0 : jitter * _random.Fraction());
        var pace = _lagMoves.HasAny ? _random.Below(3) * _random.Fraction() : 0;
        return Join(_usher.Arrange(wished) ?? _space.FirstSequence, _lagMoves.Wave(pace));
    }

    /// <summary>Evaluates a solution, and gives infinity if it is not feasible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Energy(int[] solution)
    {
        var (timed, energy) = (_conveyor.Timed, double.PositiveInfinity);
        if (_conveyor.Adopt(solution.AsSpan(0, _space.Size), solution.AsSpan(_space.Size)))
        {
            _view.Read(_space.Gauge, _values);
            _score.Offer(_values, solution);
            energy = _score.Goal.Energy(_values);
        }

        _score.Spend(200 + _space.Gauge.Work + (15 * (_conveyor.Timed - timed)));
        return energy;
    }
}
