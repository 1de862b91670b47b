using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Search.Permutations;

/// <summary>
/// Stands in for a <see cref="Goal"/> with a weighted sum, which vector kernels can price. The weight of an objective
/// that has a limit rises while the search is past it and falls while it is not, so the search runs along the limit.
/// </summary>
internal sealed class Blend(int objectives)
{
    /// <summary>How far a weight may get from its objective's scale, as a factor.</summary>
    private const double Reach = 1000;

    private Goal _goal = Goal.Least(0, []);

    /// <summary>The objective in focus weighs 1, and one without a limit nothing.</summary>
    public double[] Weights { get; } = new double[objectives];

    /// <summary>Whether only the objective in focus counts.</summary>
    public bool IsPure { get; private set; }

    public void Aim(Goal goal, Rng random)
    {
        (_goal, IsPure) = (goal, true);
        for (var i = 0; i < Weights.Length; i++)
        {
            Weights[i] = i == goal.Focus ? 1 : IsLimited(i) ? Par(i) * random.Between(0.5, 2) : 0;
            IsPure &= !IsLimited(i);
        }
    }

    /// <summary>Changes each weight by a factor, by where the search stands.</summary>
    public void Adapt(ReadOnlySpan<double> values, double factor)
    {
        for (var i = 0; i < Weights.Length; i++)
        {
            if (IsLimited(i))
            {
                var weight = values[i] > _goal.Limits[i] ? Weights[i] * factor : Weights[i] / factor;
                Weights[i] = Math.Clamp(weight, Par(i) / Reach, Par(i) * Reach);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var i = 0; i < values.Length; i++)
        {
            sum += Weights[i] * values[i];
        }

        return sum;
    }

    private bool IsLimited(int objective) => objective != _goal.Focus && double.IsFinite(_goal.Limits[objective]);

    private double Par(int objective) => _goal.Scales[objective] / _goal.Scales[_goal.Focus];
}
