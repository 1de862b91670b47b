using Moo.Preferences;

namespace Moo.Scheduling.Solving;

/// <summary>
/// Thins a front to real trade-offs. In a large factory, a minute's changeover can be traded for a minute's lateness in
/// countless ways, and the best-ranked plans would all be one plan.
/// </summary>
internal static class NearCopies
{
    /// <summary>With fewer operations, every plan is a choice of its own.</summary>
    public const int FromSize = 100;

    /// <summary>Two plans differ if an objective does, by this share of its range.</summary>
    private const double Share = 0.08;

    /// <summary>Values that are small beside the range count by their own size, down to this share of it.</summary>
    private const double Finest = 0.02;

    /// <summary>
    /// Keeps the best-ranked plan, the best of each objective, and each that differs from all that rank before it.
    /// </summary>
    public static TradeOff[] Without(TradeOff[] front, Preference preference, ImmutableArray<Criterion> criteria)
    {
        var axes = Enumerable.Range(0, criteria.Length).ToArray();
        var ranges = Array.ConvertAll(axes, i =>
            front.Max(member => member.Values[i]) - front.Min(member => member.Values[i]));
        var ranked = preference.Sort(criteria, front.Select(member => member.Values))
            .Select(index => front[index])
            .ToList();
        var kept = axes.Select(i => ranked.MinBy(member => member.Values[i])!).Prepend(ranked[0]).Distinct().ToList();
        foreach (var member in ranked)
        {
            if (kept.TrueForAll(other => axes.Any(i => Differ(member.Values[i], other.Values[i], ranges[i]))))
            {
                kept.Add(member);
            }
        }

        return [.. kept];
    }

    private static bool Differ(double a, double b, double range) =>
        Math.Abs(a - b) > Share * Math.Clamp(Math.Max(Math.Abs(a), Math.Abs(b)), Finest * range, range);
}
