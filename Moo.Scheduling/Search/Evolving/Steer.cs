using Moo.Preferences;
using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling.Search.Evolving;

/// <summary>PBEA's pull towards a reference point.</summary>
/// <param name="Point">The reference point, in the objectives' own units.</param>
/// <param name="Scales">Each objective's weight λ, divided by its range.</param>
internal sealed record Steer(double[] Point, double[] Scales)
{
    /// <summary>Towards a point given in shares of a box, with λ = 1/n.</summary>
    public static Steer Within(Box box, double[] shares) => new(
        [.. shares.Select((share, i) => box.Least[i] + (share * box.Width(i)))],
        [.. shares.Select((_, i) => 1 / (shares.Length * box.Width(i)))]);

    /// <summary>Towards a planner's aspiration, with the weights and ranges by which the result is ranked.</summary>
    public static Steer Towards(ReferencePointPreference preference, ImmutableArray<Criterion> criteria, Box box)
    {
        var (point, weights, widths) = (box.Least.ToArray(), new double[criteria.Length], new double[criteria.Length]);
        foreach (var (i, name) in criteria.Select(criterion => criterion.Name).Index())
        {
            if (preference.Aspiration.TryGetValue(name, out var hoped))
            {
                (point[i], weights[i]) = (hoped, preference.Weights.GetValueOrDefault(name, 1));
            }

            widths[i] = preference.Reservation.TryGetValue(name, out var level) ? level - hoped : box.Width(i);
        }

        return new(point, [.. weights.Zip(widths, (weight, width) => weight / weights.Sum() / width)]);
    }

    /// <summary>σ(x) + δ − min σ for each member x, where σ is the achievement function.</summary>
    public double[] Divisors(double[][] vectors, double delta, double rho)
    {
        var achievements = Array.ConvertAll(vectors, vector => Achievement.Of(vector, Point, Scales, rho));
        var least = achievements.Min();
        return Array.ConvertAll(achievements, achievement => achievement - least + delta);
    }
}
