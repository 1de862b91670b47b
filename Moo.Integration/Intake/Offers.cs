using Moo.Scheduling;

namespace Moo.Integration.Intake;

/// <summary>
/// The published schedules that a planner can still pick from: the latest versions of the present inputs.
/// </summary>
/// <remarks>
/// The search and the clock bring new versions while a planner decides, so a pick need not name the newest.
/// </remarks>
internal sealed class Offers
{
    private const int MostKept = 32;

    private readonly List<(long Version, ImmutableArray<Solution> Solutions)> _open = [];
    private long _newest;

    /// <summary>Takes note of a version. One that is outdated already can no longer be picked from.</summary>
    public void Add(long version, ImmutableArray<Solution> solutions, bool isOutdated)
    {
        _newest = version;
        _open.AddRange(isOutdated ? [] : [(version, solutions)]);

        // Each version holds its schedules in memory, so fewer are kept of large ones.
        var most = Math.Clamp(1_000_000 / (1 + solutions.Sum(solution => solution.Operations.Length)), 1, MostKept);
        _open.RemoveRange(0, Math.Max(0, _open.Count - most));
    }

    public void Outdate() => _open.Clear();

    public (Solution? Solution, Verdict Verdict) Find(long version, long rank)
    {
        if (version < 1 || version > _newest)
        {
            return (null, new(
                ItemStatus.Rejected, $"There is no version {version}. Take it from the 'schedules' topic."));
        }

        var solutions = _open.Find(offer => offer.Version == version).Solutions;
        return solutions.IsDefault ? (null, new(
            ItemStatus.Stale, $"Version {version} is outdated. Pick from the newest."))
            : rank < 1 || rank > solutions.Length
                ? (null, new(
                    ItemStatus.Rejected,
                    $"Version {version} has the ranks 1 to {solutions.Length}. Pick one of those."))
            : (solutions[(int)rank - 1], new(ItemStatus.Accepted));
    }
}
