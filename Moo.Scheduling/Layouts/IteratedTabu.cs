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
    // All of these count for each busy facility, and each use draws from their range. Short legs suit a plant's flows,
    // and long ones suit random flows.
    private const double LeastPatience = 0.3;
    private const double MostPatience = 12;
    private const double LongestTenure = 0.7;
    private const double LeastJump = 0.1;
    private const double MostJump = 0.3;

    private const double Adaptation = 2;

    /// <summary>A smaller share of a cost may be an error of rounding, and is no gain.</summary>
    private const double Noise = 1e-12;

    private readonly Blend _blend = new(hall.Flows.Length);
    private readonly Returns _tabu = new(hall);
    private readonly int[] _at = new int[hall.Size];
    private readonly int[] _legBest = new int[hall.Size];
    private readonly double[] _values = new double[hall.Flows.Length];
    private readonly double[] _legValues = new double[hall.Flows.Length];
    private ISwapTable _table = null!;

    /// <summary>Searches from a solution that has these values.</summary>
    public void Run(int[] start, ReadOnlySpan<double> values)
    {
        _blend.Aim(score.Goal, random);
        _table = _blend.IsPure && hall.IsNarrow(score.Goal.Focus) ? tables.Narrow : tables.Wide;
        start.CopyTo(_at, 0);
        values.CopyTo(_values);
        _table.Build(_at, _blend.Weights, score.Spend);
        while (score.IsRunning)
        {
            Walk(2 + (int)(hall.Busy * random.Across(LeastPatience, MostPatience)));
            if (score.IsRunning)
            {
                Jump();
            }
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
            if (energy < least - (Noise * energy))
            {
                (least, idle) = (energy, 0);
                _at.CopyTo(_legBest, 0);
                _values.CopyTo(_legValues, 0);
            }

            if (_table.Best(_tabu, least - energy - (Noise * energy)) is not var (earlier, later))
            {
                return;
            }

            _tabu.Forbid(_at, earlier, later, 2 + random.Below((int)(LongestTenure * hall.Busy) + 2));
            Swap(earlier, later);
        }
    }

    private void Jump()
    {
        _legBest.CopyTo(_at, 0);
        for (var swaps = 1 + (int)(hall.Busy * random.Between(LeastJump, MostJump)); swaps > 0; swaps--)
        {
            var (busy, other) = (random.Below(hall.Busy), random.Below(hall.Movable));
            (_at[busy], _at[other]) = (_at[other], _at[busy]);
        }

        hall.Evaluate(_at, _values);
        _blend.Adapt(_legValues, Adaptation);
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
