namespace Moo.Scheduling.Search.Auto;

/// <summary>
/// Chooses which better RMP category to aim at. The region nearest to the front comes first, but each try counts
/// against a region, since the nearest may be empty.
/// </summary>
internal sealed class Leaps(RmpTargets targets)
{
    /// <summary>Added to each distance, so that a region all but reached does not take every try.</summary>
    private const double LeastDistance = 0.02;

    private readonly Dictionary<double[], int> _tries = new(RmpRegions.Same);

    /// <summary>
    /// A region that beats the best member's, and the member that is nearest to it; null if none is left.
    /// </summary>
    /// <param name="outlook">The front.</param>
    /// <param name="lacking">An objective on which that member must fall short, if it matters.</param>
    public (Candidate<T> Member, double[] Limits)? Next<T>(Outlook<T> outlook, int? lacking = null)
    {
        var options = targets.Better(outlook.Favourites[0].Values)
            .Select(limits => (Limits: limits, Nearest: outlook.Nearest(limits)))
            .Where(each => each.Nearest.Excess > 0)
            .Where(each => lacking is not { } i || each.Nearest.Member.Values[i] > each.Limits[i])
            .ToList();
        if (options.Count == 0)
        {
            return null;
        }

        var (limits, (member, _)) = options.MinBy(each =>
            (LeastDistance + each.Nearest.Excess) * (1 + _tries.GetValueOrDefault(each.Limits)));
        _tries[limits] = _tries.GetValueOrDefault(limits) + 1;
        return (member, [.. limits]);
    }
}
