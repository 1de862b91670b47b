using System.Runtime.CompilerServices;
using Moo.Preferences;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;

namespace Moo.Scheduling.Layouts;

/// <summary>Makes layouts at random, and improves them by tabu search.</summary>
internal sealed class LayoutKernel : IKernel<int[]>
{
    private readonly Hall _hall;
    private readonly Rng _random;
    private readonly Scorecard _score;
    private readonly IteratedTabu _tabu;
    private readonly double[] _values;

    public LayoutKernel(LayoutSpace space, IWorker<int[]> worker)
    {
        (_hall, _random, _score) = (space.Hall, worker.Random, new(space.Axes, space.Hall.Size, worker));
        (_tabu, _values) = (new(_hall, new(_hall, space.Width), _score, _random), new double[space.Axes.Length]);
    }

    public IEnumerable<int[]> Guess(int objective) => [_hall.AsListed];

    public int[] Create(int objective, double noise) =>
    [
        .. _random.Permutation(_hall.Movable).Select(slot => _hall.AsListed[slot]),
        .. _hall.AsListed[_hall.Movable..],
    ];

    /// <summary>Gives a share of the slots, drawn at random, the guide's locations by swaps.</summary>
    public int[] Relink(int[] origin, int[] guide, double share)
    {
        int[] at = [.. origin];
        var (holders, left) = (Sequences.Places(at), (int)Math.Ceiling(share * Distance(origin, guide)));
        foreach (var slot in _random.Permutation(_hall.Busy))
        {
            if (at[slot] != guide[slot] && left-- > 0)
            {
                var other = holders[guide[slot]];
                (at[other], holders[at[slot]]) = (at[slot], other);
                (at[slot], holders[guide[slot]]) = (guide[slot], slot);
            }
        }

        return at;
    }

    /// <summary>How many facilities stand elsewhere.</summary>
    public long Distance(int[] a, int[] b) => a.Take(_hall.Busy).Zip(b).Count(pair => pair.First != pair.Second);

    public Candidate<int[]> Improve(int[] start, Goal goal, long evaluations)
    {
        _score.Begin(goal, evaluations);
        _hall.Evaluate(start, _values);
        _score.Offer(_values, start);
        if (_score.Spend(1000 + ((long)_values.Length * _hall.Size * _hall.Size)) && _hall.HasChoice)
        {
            _tabu.Run(start, _values);
        }

        return _score.Best();
    }

    public void Survey(int[] solution)
    {
        int[] at = [.. solution];
        var present = new double[_values.Length];
        _hall.Evaluate(at, present);
        _score.BeginSurvey();
        for (var slot = 0; slot < _hall.Busy && _score.IsRunning; slot++)
        {
            for (var later = slot + 1; later < _hall.Movable && _score.IsRunning; later++)
            {
                Try(at, present, slot, later);
            }

            _score.Spend((_hall.Movable - slot) * (50L + (_values.Length * _hall.Size)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(int[] at, double[] present, int earlier, int later)
    {
        for (var flow = 0; flow < _values.Length; flow++)
        {
            _values[flow] = present[flow] + _hall.Change(flow, at, earlier, later);
        }

        if (!Dominance.Covers(present, _values) && _score.Wants(_values))
        {
            (at[earlier], at[later]) = (at[later], at[earlier]);
            _hall.Correct(at, _values);
            _score.Offer(_values, at);
            (at[earlier], at[later]) = (at[later], at[earlier]);
        }
    }
}
