using Moo.Preferences;

namespace Moo.Scheduling.Search;

/// <summary>The regions between an RMP model's levels. Each is given by the greatest values that lie in it.</summary>
internal sealed class RmpRegions(RmpPreference model, ImmutableArray<Axis> axes)
{
    private const int Draws = 8;

    // It stands for infinity where a preference needs a finite value.
    private const double Beyond = 1e90;

    private readonly ImmutableArray<Criterion> _criteria = axes.Criteria();

    /// <summary>For each objective, its levels from infinity down to the hardest.</summary>
    private readonly double[][] _levels =
    [
        .. axes.Select(axis => model.Profiles
            .Select(profile => profile.GetValueOrDefault(axis.Criterion.Name, double.PositiveInfinity))
            .Prepend(double.PositiveInfinity)
            .ToArray()),
    ];

    /// <summary>The region that meets every level.</summary>
    public double[] Best => Array.ConvertAll(_levels, levels => levels[^1]);

    /// <summary>The same levels without those that a bound rules out.</summary>
    private double[][] Reachable =>
        field ??= [.. _levels.Select((levels, i) => Array.FindAll(levels, level => level >= axes[i].Bound))];

    /// <summary>A region as a vector that a preference can rank.</summary>
    public static double[] Finite(double[] region) => Array.ConvertAll(region, level => Math.Min(level, Beyond));

    /// <summary>The region of some values. A solution keeps its category for as long as it stays within it.</summary>
    public double[] Around(double[] values) =>
        [.. _levels.Select((levels, i) => levels.Last(level => values[i] <= level))];

    /// <summary>The easiest level that a value misses, if there is one.</summary>
    public double? Missed(double value, int objective) =>
        Array.FindIndex(_levels[objective], level => value > level) is >= 0 and var i ? _levels[objective][i] : null;

    /// <summary>Draws a few regions near some values, and gives those that rank before them.</summary>
    /// <remarks>A better category may ask for a light level to be given up for a heavy one.</remarks>
    public IEnumerable<double[]> Better(double[] values, Rng random)
    {
        var present = Around(values);
        var regions = new double[Draws][];
        for (var r = 0; r < Draws; r++)
        {
            regions[r] = [.. present.Select((level, i) => random.OneIn(2) ? level : random.Pick(Reachable[i]))];
        }

        var corners = regions.Prepend(present).Select(Finite);
        return model.Sort(_criteria, corners).TakeWhile(index => index > 0).Select(index => regions[index - 1]);
    }
}
