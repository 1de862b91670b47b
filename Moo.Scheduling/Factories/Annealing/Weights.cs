using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>
/// Turns a goal into weights, each for about a minute's worth of an objective. The one in focus has weight 1. Another's
/// rises while it is past its limit, and falls back while it is not.
/// </summary>
internal sealed class Weights(FactorySpace space, Rng random)
{
    private const double Rise = 1.15;
    private const double Fall = 0.95;
    private const double Heaviest = 10;

    /// <summary>The weight of an objective that the goal leaves free, so that it is not wasted for nothing.</summary>
    private const double Slight = 0.02;

    /// <summary>The least weight of an objective that begins at its limit.</summary>
    private const double AtLimit = 0.3;

    /// <summary>The share of all that is to gain which the changes of plan within a limit must earn at first.</summary>
    private const double FirstShare = 0.05;

    private readonly double[] _weights = new double[space.Axes.Length];
    private readonly double[] _floors = new double[space.Axes.Length];
    private Goal _goal = Goal.Least(0, []);

    /// <summary>
    /// An objective with room below its limit gets a random weight, from a minute for a minute to the front's range for
    /// its range. The two can be a thousandfold apart, and the trade-offs lie all the way between.
    /// </summary>
    public void Begin(Goal goal, ReadOnlySpan<double> values)
    {
        _goal = goal;
        for (var i = 0; i < _weights.Length; i++)
        {
            var byRange = Math.Clamp(goal.Scales[i] / goal.Scales[goal.Focus], 1e-3, 1);
            var room = goal.Limits[i] - values[i];
            (_floors[i], _weights[i]) =
                i == goal.Focus ? (1, 1)
                : double.IsInfinity(room) ? (Slight * Math.Sqrt(byRange), 0)
                : space.Gauge.Measures[i] == Measure.PlanChanges ? (Slight, PriceOfChange(values[goal.Focus], room))
                : room > 0 ? (Math.Pow(AtLimit * byRange, random.Fraction()), 0)
                : (AtLimit, 1);
        }
    }

    public double[] Adapt(ReadOnlySpan<double> values)
    {
        for (var i = 0; i < _weights.Length; i++)
        {
            if (i != _goal.Focus)
            {
                _weights[i] = Math.Clamp(
                    _weights[i] * (values[i] > _goal.Limits[i] ? Rise : Fall),
                    _floors[i],
                    space.Gauge.Measures[i] == Measure.PlanChanges ? 1e6 : Heaviest);
            }
        }

        return _weights;
    }

    /// <summary>
    /// A few changes can undo much of a disturbance, so each must at first earn its part of what is to gain.
    /// </summary>
    private double PriceOfChange(double focus, double room) =>
        Math.Max(
            1, FirstShare * (focus - space.Axes[_goal.Focus].Bound) / Math.Max(1, room) / space.Factory.TypicalTime);
}
