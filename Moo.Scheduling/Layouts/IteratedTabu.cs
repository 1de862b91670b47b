using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;

namespace Moo.Scheduling.Layouts;

/// <summary>
/// Legs of robust tabu search (Taillard, 1991) on a weighted sum. Each starts a few random swaps away from the best of
/// the leg before (Misevičius, 2012).
/// </summary>
internal sealed class IteratedTabu(Hall hall, SwapTables tables, Scorecard score, Rng random)
{
    private const double ShortestLeg = 0.5;
    private const double LongestLeg = 8;
    private const double Tenure = 0.5;
    private const double LeastJump = 0.1;
    private const double MostJump = 0.3;
    private const double Adaptation = 1.5;
    private const double Worse = 1;

    private readonly Blend _blend = new(hall.Flows.Length);
    private readonly Returns _tabu = new(hall);
    private readonly int[] _at = new int[hall.Size];
    private readonly int[] _legBest = new int[hall.Size];
    private readonly int[] _base = new int[hall.Size];
    private readonly double[] _values = new double[hall.Flows.Length];
    private readonly double[] _legValues = new double[hall.Flows.Length];
    private readonly double[] _baseValues = new double[hall.Flows.Length];
    private ISwapTable _table = null!;

    /// <summary>Searches from a solution that has these values.</summary>
    public void Run(int[] start, ReadOnlySpan<double> values)
    {
        _blend.Aim(score.Goal, random);
        _table = _blend.IsPure && hall.IsNarrow(score.Goal.Focus) ? tables.Narrow : tables.Wide;
        start.CopyTo(_at, 0);
        values.CopyTo(_values);
        start.CopyTo(_base, 0);
        values.CopyTo(_baseValues);
        _table.Build(_at, _blend.Weights, score.Spend);
        while (score.IsRunning)
        {
            Walk((int)(hall.Busy * ShortestLeg * Math.Pow(LongestLeg / ShortestLeg, random.Fraction())) + 2);
            if (_blend.Of(_legValues) <= _blend.Of(_baseValues) || random.Chance(Worse))
            {
                _legBest.CopyTo(_base, 0);
                _legValues.CopyTo(_baseValues, 0);
            }

            Jump();
        }
    }

    /// <summary>Goes on until some steps have brought no gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(int patience)
    {
        var least = double.PositiveInfinity;
        _tabu.Clear();
        for (var idle = 0; idle < patience && score.IsRunning; idle++)
        {
            var energy = _blend.Of(_values);
            if (energy < least - (1e-12 * energy))
            {
                (least, idle) = (energy, 0);
                _at.CopyTo(_legBest, 0);
                _values.CopyTo(_legValues, 0);
            }

            if (_table.Best(_tabu, least - energy - (1e-12 * energy)) is not var (earlier, later))
            {
                return;
            }

            _tabu.Forbid(_at, earlier, later, 2 + random.Below((int)(Tenure * hall.Busy) + 2));
            Swap(earlier, later);
        }
    }

    private void Jump()
    {
        _base.CopyTo(_at, 0);
        for (var swaps = 1 + (int)(hall.Busy * random.Between(LeastJump, MostJump)); swaps > 0; swaps--)
        {
            var (busy, other) = (random.Below(hall.Busy), random.Below(hall.Movable));
            (_at[busy], _at[other]) = (_at[other], _at[busy]);
        }

        hall.Evaluate(_at, _values);
        _blend.Adapt(_baseValues, Adaptation);
        _table.Build(_at, _blend.Weights, score.Spend);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Swap(int earlier, int later)
    {
        for (var flow = 0; flow < _values.Length; flow++)
        {
            _values[flow] += _values.Length == 1
                ? _table.Change(earlier, later)
                : hall.Change(flow, _at, earlier, later);
        }

        _table.Swap(earlier, later);
        if (score.Wants(_values))
        {
            hall.Correct(_at, _values);
            score.Offer(_values, _at);
        }

        score.Spend(_table.Work);
    }
}
