using Moo.Preferences;

namespace Moo.Scheduling.Search;

/// <summary>The best trade-offs so far, thinned when they would take too much memory.</summary>
internal sealed class Archive<T>(ISpace space, Preference preference)
{
    private const int MostPoints = 2000;
    private const int FewestPoints = 50;
    private const int MostElements = 4_000_000;
    private const int AlwaysKept = 10;

    private readonly ParetoArchive<Candidate<T>> _archive = new(space.Axes.Length);
    private readonly ImmutableArray<Criterion> _criteria = space.Axes.Criteria();
    private readonly int _capacity = Math.Clamp(MostElements / Math.Max(1, space.Size), FewestPoints, MostPoints);

    /// <summary>The members as of the last merge. A change gives a new array.</summary>
    public Candidate<T>[] Members { get; private set; } = [];

    /// <summary>
    /// Whether nothing is left to find: one solution meets every bound, or there is nothing to arrange.
    /// </summary>
    public bool IsComplete =>
        Members is [var only]
        && (space.Size == 0 || space.Axes.Zip(only.Values).All(pair => pair.First.IsAtBound(pair.Second)));

    public bool Covers(ReadOnlySpan<double> values) => _archive.Covers(values);

    /// <summary>Takes in some finds, and tells whether any of them was new.</summary>
    public bool Merge(IEnumerable<Candidate<T>> finds)
    {
        var gained = false;
        foreach (var find in finds)
        {
            gained |= _archive.TryAdd(find.Values, find);
        }

        if (!gained)
        {
            return false;
        }

        if (_archive.Count > _capacity)
        {
            Thin();
        }

        Members = [.. _archive.Items];
        return true;
    }

    /// <summary>
    /// Drops the most crowded members. It makes a tenth of room, as it costs too much for every merge.
    /// </summary>
    private void Thin()
    {
        var vectors = _archive.Items.Select(member => member.Values).ToArray();
        var room = Crowding.Distances(vectors);
        foreach (var favourite in preference.Sort(_criteria, vectors).Take(AlwaysKept))
        {
            room[favourite] = double.PositiveInfinity;
        }

        var crowded = Enumerable.Range(0, room.Length).OrderByDescending(i => room[i]).Skip(_capacity * 9 / 10);
        foreach (var index in crowded.OrderDescending())
        {
            _archive.RemoveAt(index);
        }
    }
}
