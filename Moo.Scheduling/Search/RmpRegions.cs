using Moo.Preferences;

namespace Moo.Scheduling.Search;

/// <summary>The regions between an RMP model's levels. Each is given by the greatest values that lie in it.</summary>
internal sealed class RmpRegions(RmpPreference model, ImmutableArray<Axis> axes)
{
    public static EqualityComparer<double[]> Same { get; } =
        EqualityComparer<double[]>.Create((a, b) => a.SequenceEqual(b), key => key.Aggregate(0, HashCode.Combine));

    /// <summary>For each objective, its levels from infinity down to the hardest.</summary>
    public double[][] Levels { get; } =
    [
        .. axes.Select(axis => model.Profiles
            .Select(profile => profile.GetValueOrDefault(axis.Criterion.Name, double.PositiveInfinity))
            .Prepend(double.PositiveInfinity)
            .ToArray()),
    ];

    /// <summary>The region of some values. A solution keeps its category for as long as it stays within it.</summary>
    public double[] Around(double[] values) =>
        [.. Levels.Select((levels, i) => levels.Last(level => values[i] <= level))];

    /// <summary>The easiest level that a value misses, if there is one.</summary>
    public double? Missed(double value, int objective) =>
        Array.FindIndex(Levels[objective], level => value > level) is >= 0 and var i ? Levels[objective][i] : null;
}
