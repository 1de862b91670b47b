using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Benchmarks.Papers;

/// <summary>Draws RMP models for a front as section 5.1 of the MOGA-RMP paper does.</summary>
internal sealed class SimulatedPlanner(Result known)
{
    private const int Demanding = 2;
    private const int Profiles = 5;

    private readonly string[] _names = [.. known.Objectives.Select(objective => objective.Name)];
    private readonly double[] _ideal = [.. known.Objectives.Select((_, i) => known.Front.Min(point => point[i]))];
    private readonly double[] _nadir = [.. known.Objectives.Select((_, i) => known.Front.Max(point => point[i]))];

    /// <summary>
    /// Two profiles lie between the ideal point and the solution nearest to it, and three between that and the nadir.
    /// Their order and the weights are random.
    /// </summary>
    public RmpPreference Draw(int seed)
    {
        var random = new Random(seed);
        var middle = known.Front.MinBy(point =>
            point.Select((v, i) => Math.Pow((v - _ideal[i]) / Math.Max(1e-9, _nadir[i] - _ideal[i]), 2)).Sum());
        var levels = _names.Select((_, i) => Enumerable.Range(0, Profiles)
            .Select(h => double.Lerp(middle[i], h < Demanding ? _ideal[i] : _nadir[i], random.NextDouble()))
            .OrderDescending()
            .ToArray()).ToArray();
        double[] cuts = [0, .. _names.Skip(1).Select(_ => random.NextDouble()).Order(), 1];
        int[] order = [.. Enumerable.Range(1, Profiles)];
        random.Shuffle(order);
        return new([.. Enumerable.Range(0, Profiles).Select(h => ByName(i => levels[i][h]))])
        {
            Weights = ByName(i => cuts[i + 1] - cuts[i]),
            Order = [.. order],
        };
    }

    private CriterionValues ByName(Func<int, double> value) =>
        new(_names.Index().ToDictionary(each => each.Item, each => value(each.Index)));
}
