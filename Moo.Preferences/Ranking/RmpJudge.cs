namespace Moo.Preferences.Ranking;

/// <summary>Compares alternatives by the weight of the criteria on which they meet each profile in turn.</summary>
internal sealed class RmpJudge : Judge
{
    private readonly int[] _order;
    private readonly double[][] _profiles;
    private readonly double[] _weights;
    private readonly int[] _named;

    /// <param name="scale">The front.</param>
    /// <param name="profiles">From the least to the most demanding.</param>
    /// <param name="order">The profiles' indices, in the order in which they are consulted.</param>
    /// <param name="weights">The criteria's weights.</param>
    public RmpJudge(Scale scale, ImmutableArray<CriterionValues> profiles, int[] order, CriterionValues weights)
        : base(scale)
    {
        _order = order;
        _profiles = [.. profiles.Select(scale.Levels)];
        _weights = scale.Weights(weights, profiles[0].ContainsKey);
        _named = [.. scale.Indices.Where(i => _weights[i] > 0)];
    }

    public override string Explain(double[] costs, Rival? ahead)
    {
        var standing = Standing(costs);
        if (ahead is null)
        {
            return $"{standing}.";
        }

        var level = Support(costs).AsSpan().CommonPrefixLength(Support(ahead.Costs));
        return level == _order.Length
            ? $"{standing}; rank {ahead.Rank} is in the same category and at least as balanced."
            : $"{standing}; rank {ahead.Rank} meets more of profile {_order[level] + 1}, by weight.";
    }

    public override long[] Categories(IReadOnlyList<double[]> ranked, int count) =>
        RmpCategories.Number([.. ranked.Select(Support)], count, [.. _named.Select(i => _weights[i])], _order);

    protected override double[] Key(double[] costs) => [.. Support(costs).Select(weight => -weight)];

    /// <summary>The weight that meets each profile, in the order in which they are consulted.</summary>
    private double[] Support(double[] costs) => Array.ConvertAll(_order, profile => Support(costs, _profiles[profile]));

    private double Support(double[] costs, double[] levels) =>
        RmpCategories.Settle(_named.Where(i => costs[i] <= levels[i]).Sum(i => _weights[i]));

    // Each profile asks at least as much as the one before, so those that are met in full come first.
    private string Standing(double[] costs)
    {
        var misses = _profiles.Select(levels => Array.FindAll(_named, i => costs[i] > levels[i])).ToArray();
        var met = misses.Count(missed => missed.Length == 0);
        if (met == _profiles.Length)
        {
            return $"It meets every level, on {Wording.List(_named.Select(i => Words.Named(costs, i)))}";
        }

        var opening = met switch
        {
            0 => "It misses",
            1 => "It meets profile 1 in full, but misses",
            _ => $"It meets profiles 1 to {met} in full, but misses",
        };
        var shortfalls = Enumerable.Range(met, misses.Length - met).Select(h =>
            $"profile {h + 1} on {Wording.List(misses[h].Select(i => Words.Against(costs, _profiles[h], i)))}");
        return $"{opening} {string.Join(", and ", shortfalls)}";
    }
}
