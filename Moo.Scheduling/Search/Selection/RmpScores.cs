using Moo.Preferences;

namespace Moo.Scheduling.Search.Selection;

/// <summary>What MOGA-RMP makes of an RMP model: how good a solution's category is, and how near the next.</summary>
internal sealed class RmpScores(RmpPreference model, ImmutableArray<Axis> axes)
{
    private const int MostRemembered = 500;

    // It stands for infinity, as a preference needs finite values.
    private const double Beyond = 1e90;

    private readonly ImmutableArray<Criterion> _criteria = axes.Criteria();
    private readonly RmpRegions _regions = new(model, axes);
    private Dictionary<double[], double> _scores = new(RmpRegions.Same);

    public Merit[] Of(double[][] vectors)
    {
        var worst = Box.Around(vectors).Most;
        var prospects = Array.ConvertAll(vectors, vector => ProspectOf(vector, worst));
        var regions = prospects.SelectMany(each => new[] { each.Region, each.Next }).ToList();
        if (!regions.TrueForAll(_scores.ContainsKey))
        {
            _scores = Scores(_scores.Count < MostRemembered ? regions.Concat(_scores.Keys) : regions);
        }

        return Array.ConvertAll(prospects, each =>
        {
            var score = _scores[each.Region];
            var gain = _scores[each.Next] - score;
            return new Merit(score, (score + gain + 1 - each.Distance) / 3);
        });
    }

    /// <summary>
    /// Δ is the least distance to a level that is missed, as a share of the way from the level before. Before the first
    /// profile, the population's worst value stands in for that one. Where every level is met, Δ is 0.
    /// </summary>
    private Prospect ProspectOf(double[] vector, double[] worst)
    {
        var region = _regions.Around(vector);
        Prospect? nearest = null;
        for (var i = 0; i < vector.Length; i++)
        {
            if (_regions.Missed(vector[i], i) is { } level
                && (vector[i] - level) / ((double.IsFinite(region[i]) ? region[i] : worst[i]) - level) is var distance
                && !(distance >= nearest?.Distance))
            {
                nearest = new(region, [.. region[..i], level, .. region[(i + 1)..]], distance);
            }
        }

        return nearest ?? new(region, region, 0);
    }

    /// <summary>Each region's category, as a share of the best. Only those that occur are ever listed.</summary>
    private Dictionary<double[], double> Scores(IEnumerable<double[]> regions)
    {
        var best = Array.ConvertAll(_regions.Levels, levels => levels[^1]);
        var corners = regions.Prepend(best).Distinct(RmpRegions.Same).ToArray();
        var ranking = model.Rank(_criteria, corners.Select(all => Array.ConvertAll(all, v => Math.Min(v, Beyond))));
        return ranking.ToDictionary(
            place => corners[place.Index],
            place => (double)place.Category! / (double)ranking[0].Category!,
            RmpRegions.Same);
    }

    /// <param name="Score">RMP(s), from above 0 to 1.</param>
    /// <param name="Promise">RMP*(s): the mean of the score, the gain of the nearest level, and 1 − Δ.</param>
    public readonly record struct Merit(double Score, double Promise);

    private sealed record Prospect(double[] Region, double[] Next, double Distance);
}
