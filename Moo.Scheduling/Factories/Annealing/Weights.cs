using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>
/// Turns a goal into weights, each for about a minute's worth of an objective. The one in focus has weight 1. Another's
/// rises while it is past its limit, and falls back while it is not.
/// </summary>
internal sealed class Weights(Factory factory, Scorekeeper score, Rng random)
{
    private const double Rise = 1.15;
    private const double Fall = 0.95;
    private const double Heaviest = 10;
    private const double DearestChange = 1e6;

    /// <summary>The weight of an objective that the goal leaves free, so that it is not wasted for nothing.</summary>
    private const double Slight = 0.02;

    /// <summary>The least weight of an objective that begins at its limit.</summary>
    private const double AtLimit = 0.3;

    /// <summary>The share of all that is to gain which the changes of plan within a limit must earn at first.</summary>
    private const double FirstShare = 0.05;

    private readonly double[] _weights = new double[score.Axes.Length];
    private readonly double[] _floors = new double[score.Axes.Length];

    /// <summary>
    /// An objective with room below its limit gets a random weight, from a minute for a minute to the front's range for
    /// its range. The two can be a thousandfold apart, and the trade-offs lie all the way between.
    /// </summary>
    public void Begin()
    {
        var (goal, values) = (score.Goal, score.Values);
        for (var i = 0; i < _weights.Length; i++)
        {
            var byRange = Math.Clamp(goal.Scales[i] / goal.Scales[goal.Focus], 1e-3, 1);
            var room = goal.Limits[i] - values[i];
            (_floors[i], _weights[i]) =
                i == goal.Focus ? (1, 1)
                : double.IsInfinity(room) ? (Slight * Math.Sqrt(byRange), 0)
                : score.Measures[i] == Measure.PlanChanges ? (Slight, PriceOfChange(room))
                : room > 0 ? (Math.Pow(AtLimit * byRange, random.Fraction()), 0)
                : (AtLimit, 1);
        }
    }

    public double[] Adapt()
    {
        for (var i = 0; i < _weights.Length; i++)
        {
            var factor = i == score.Goal.Focus ? 1 : score.Values[i] > score.Goal.Limits[i] ? Rise : Fall;
            var ceiling = score.Measures[i] == Measure.PlanChanges ? DearestChange : Heaviest;
            _weights[i] = Math.Clamp(_weights[i] * factor, _floors[i], ceiling);
        }

        return _weights;
    }

    /// <summary>
    /// A few changes can undo much of a disturbance, so each must at first earn its part of what is to gain.
    /// </summary>
    private double PriceOfChange(double room)
    {
        var gain = score.Values[score.Goal.Focus] - score.Axes[score.Goal.Focus].Bound;
        return Math.Max(1, FirstShare * gain / Math.Max(1, room) / factory.TypicalTime);
    }
}
