using System.Runtime.CompilerServices;
using Moo.Preferences;
using Moo.Scheduling.FlowShops.Plain.Beams;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>Makes sequences by rules, NEH and beam search, and improves them by iterated greedy.</summary>
internal sealed class PlainLineKernel : IKernel<int[]>
{
    /// <summary>How many of the sequences that a beam ends with are evaluated.</summary>
    private const int MostTried = 100;

    /// <summary>How many of the last places NEH tries for an order, where each takes steps.</summary>
    private const int NehReach = 128;

    private readonly PlainLineSpace _space;
    private readonly Rng _random;
    private readonly Scorecard _score;
    private readonly Sequencer _sequencer;
    private readonly IteratedGreedy _greedy;
    private readonly double[] _values;
    private readonly double[] _everyObjective;
    private readonly BeamSeries?[] _beams;

    public PlainLineKernel(PlainLineSpace space, IWorker<int[]> worker)
    {
        (_space, _random, _score) = (space, worker.Random, new(space.Axes, space.Size, worker));
        (_sequencer, _values) = (new(space.Lines, space.Width), new double[space.Axes.Length]);
        (_greedy, _everyObjective) = (new(space, _sequencer, _score, _random), Array.ConvertAll(_values, _ => 1.0));
        _beams = new BeamSeries?[_values.Length];
    }

    public IEnumerable<int[]> Guess(int objective)
    {
        var ranked = _space.ByRule(objective);
        yield return ranked;
        if (Neh(ranked, objective) is { } built)
        {
            yield return built;
        }
    }

    public Candidate<int[]>? Build(Goal goal, double best, long evaluations)
    {
        var (line, measure) = _space.Objectives[goal.Focus];
        var series = _beams[goal.Focus] ??= new(line, measure, _space.Width, _random);
        _score.Begin(goal, evaluations);
        foreach (var sequence in series.IsOver ? [] : series.Next(best, _score).Take(MostTried))
        {
            _space.Evaluate(sequence, _values);
            _score.Offer(_values, sequence);
        }

        return _score.HasBest ? _score.Best() : null;
    }

    /// <summary>The rule's sequence, with each order off its place by up to a share of the whole.</summary>
    public int[] Create(int objective, double noise)
    {
        var places = Sequences.Places(_space.ByRule(objective));
        return Sequences.By(_space.Size, order => places[order] + (2 * noise * _space.Size * _random.Fraction()));
    }

    public int[] Relink(int[] origin, int[] guide, double share) => Sequences.Cross(origin, guide, share, _random);

    public long Distance(int[] a, int[] b) => Sequences.Distance(a, b);

    public Candidate<int[]> Improve(int[] start, Goal goal, long evaluations)
    {
        _score.Begin(goal, evaluations);
        _space.Evaluate(start, _values);
        _score.Offer(_values, start);
        if (_score.Spend(_space.Work))
        {
            _greedy.Run(start, _values);
        }

        return _score.Best();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Survey(int[] solution)
    {
        _score.BeginSurvey();
        _sequencer.Adopt(solution);
        var (neighbour, own) = (solution.ToArray(), _space.Evaluate(solution));
        for (var from = 0; from < solution.Length && _score.IsRunning; from++)
        {
            var work = _sequencer.Price(_sequencer.RemoveAt(from), 0, solution.Length - 1, _everyObjective);
            for (var to = 0; to < solution.Length; to++)
            {
                _sequencer.Read(to, _values);
                if (!Dominance.Covers(own, _values) && _score.Wants(_values))
                {
                    Sequences.Move(neighbour, from, to);
                    _score.Offer(_values, neighbour);
                    Sequences.Move(neighbour, to, from);
                }
            }

            _sequencer.Insert(solution[from], from);
            _score.Spend(work + (30 * solution.Length));
        }
    }

    /// <summary>
    /// Inserts the orders one by one, each at its best place (Nawaz, Enscore and Ham, 1983). Null if time runs out.
    /// </summary>
    private int[]? Neh(int[] ranked, int objective)
    {
        var weights = new double[_values.Length];
        weights[objective] = 1;
        _score.BeginSurvey();
        _sequencer.Adopt([]);
        foreach (var (count, order) in ranked.Index())
        {
            var first = _space.IsQuick(objective) ? 0 : Math.Max(0, count + 1 - NehReach);
            if (!_score.Spend(_sequencer.Price(order, first, count, weights)))
            {
                return null;
            }

            _sequencer.Insert(order, _sequencer.Cheapest(first, count, weights, _random));
        }

        return [.. _sequencer.Orders];
    }
}
