namespace Moo.Scheduling.Search.Selection;

/// <summary>
/// SMS-EMOA (Beume, Naujoks and Emmerich, 2007): of the last front, the point that adds the least hypervolume leaves.
/// Every member is as likely to breed.
/// </summary>
internal sealed class HypervolumeSelection : ISelection
{
    // The first front changes little from step to step, and a later one must not wipe its table.
    private readonly ContributionTable _first = new();
    private readonly ContributionTable _later = new();
    private int _count;

    /// <summary>
    /// How far a vector lies outside what is allowed. Those outside leave first, the farthest foremost.
    /// </summary>
    public Func<double[], double>? Violation { get; set; }

    public int[] Survivors(double[][] vectors, int size)
    {
        List<int> alive = [.. Enumerable.Range(0, vectors.Length)];
        while (alive.Count > size)
        {
            alive.RemoveAt(Loser(vectors.At(alive)));
        }

        _count = alive.Count;
        return [.. alive];
    }

    public int Parent(Rng random) => random.Below(_count);

    private int Loser(double[][] vectors)
    {
        if (Violation is not null && vectors.MaxBy(Violation) is { } farthest && Violation(farthest) > 0)
        {
            return Array.IndexOf(vectors, farthest);
        }

        var fronts = Fronts.Of(vectors);
        if (fronts[^1] is [var only])
        {
            return only;
        }

        var contributions = (fronts.Count == 1 ? _first : _later).Of(vectors.At(fronts[^1]));
        return fronts[^1][Array.IndexOf(contributions, contributions.Min())];
    }
}
