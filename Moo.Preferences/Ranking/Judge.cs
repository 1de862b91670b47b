namespace Moo.Preferences.Ranking;

/// <summary>A preference applied to one front: it orders vectors of costs, and says why.</summary>
internal abstract class Judge(Scale scale)
{
    protected Scale Scale { get; } = scale;

    protected Wording Words { get; } = new(scale);

    /// <summary>Numbers that order the alternatives which a preference leaves level, the least first.</summary>
    public static double[] TieBreak(Scale scale, double[] costs) => [scale.Imbalance(costs), .. costs];

    /// <summary>Negative if the preference itself puts <paramref name="a"/> first, and 0 if it leaves a tie.</summary>
    public int Compare(double[] a, double[] b) => Keys.Ascending.Compare(Key(a), Key(b));

    /// <summary>
    /// The indices of the alternatives, best first. Ties fall to the more balanced, then the lesser vector.
    /// </summary>
    public int[] Order(IReadOnlyList<double[]> alternatives)
    {
        var keys = alternatives.Select(costs => (double[])[.. Key(costs), .. TieBreak(Scale, costs)]).ToArray();
        return [.. Enumerable.Range(0, keys.Length).OrderBy(i => keys[i], Keys.Ascending)];
    }

    /// <summary>Says why an alternative has its rank.</summary>
    /// <param name="costs">The alternative.</param>
    /// <param name="ahead">The one ranked just before it, and that one's rank; null for the first.</param>
    public abstract string Explain(double[] costs, Rival? ahead);

    /// <summary>The category of each alternative, best first, for a model that has categories.</summary>
    public virtual long[]? Categories(IReadOnlyList<double[]> ranked, int count) => null;

    /// <summary>Numbers that order alternatives lexicographically, the least first.</summary>
    protected abstract double[] Key(double[] costs);

    /// <summary>Drops the noise of floating point, so that equal scores tie.</summary>
    protected static double Settled(double score) => Math.Round(score, 12);
}
