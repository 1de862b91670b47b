namespace Moo.Integration.Book;

/// <summary>
/// The published schedules that a planner can still pick from: the latest versions of the present inputs.
/// </summary>
/// <remarks>
/// The search and the clock bring new versions while a planner decides, so a pick need not name the newest.
/// </remarks>
internal sealed class Offers
{
    private const int MostKept = 32;

    private readonly List<Offer> _open = [];

    public Offer? Newest { get; private set; }

    /// <summary>Takes note of a version. One that is outdated already can no longer be picked from.</summary>
    public void Add(Offer offer, bool isOutdated)
    {
        Newest = offer;
        _open.AddRange(isOutdated ? [] : [offer]);

        // Each version holds its schedules in memory, so fewer are kept of large ones.
        var most = Math.Clamp(1_000_000 / (1 + offer.Solutions.Sum(plan => plan.Operations.Length)), 1, MostKept);
        _open.RemoveRange(0, Math.Max(0, _open.Count - most));
    }

    public void Outdate() => _open.Clear();

    /// <returns>The version, if it can be picked from and has that rank.</returns>
    public (Offer? Offer, Verdict Verdict) Find(long version, long rank)
    {
        if (version < 1 || version > (Newest?.Version ?? 0))
        {
            return (null, new(ItemStatus.Rejected, $"There is no version {version}. Take it from 'schedules'."));
        }

        if (_open.Find(offer => offer.Version == version) is not { Solutions: var solutions } open)
        {
            return (null, new(ItemStatus.Stale, $"Version {version} is outdated. Pick from the newest."));
        }

        return rank >= 1 && rank <= solutions.Length
            ? (open, new(ItemStatus.Accepted))
            : (null, new(
                ItemStatus.Rejected, $"Version {version} has the ranks 1 to {solutions.Length}. Pick one of those."));
    }
}
