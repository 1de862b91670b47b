namespace Moo.Studies.Statistics;

/// <summary>Tests every pair of engines on one indicator, as one family.</summary>
internal static class Tournament
{
    public static IEnumerable<Comparison> Of(string indicator, IReadOnlyList<(string Engine, double[] Values)> samples)
    {
        var pairs = samples.SelectMany((first, i) => samples.Skip(i + 1).Select(second => (first, second))).ToList();
        var tests = pairs.ConvertAll(pair => MannWhitney.Of(pair.first.Values, pair.second.Values));
        var adjusted = Holm.Adjust(tests.ConvertAll(test => test.P));
        var tooFew = samples[0].Values.Length < RunsNeeded(samples.Count);
        return pairs.Select((pair, i) => new Comparison(indicator, pair.first.Engine, pair.second.Engine)
        {
            U = tests[i].U,
            A12 = tests[i].A12,
            P = tests[i].P,
            Exact = tests[i].IsExact,
            AdjustedP = adjusted[i],
            TooFewRuns = tooFew,
        });
    }

    /// <summary>The fewest runs with which a difference among this many engines can survive the correction.</summary>
    public static int RunsNeeded(int engines)
    {
        var pairs = engines * (engines - 1) / 2;
        return Enumerable.InfiniteSequence(1, 1).First(runs => pairs * MannWhitney.LeastP(runs) <= Comparison.Level);
    }
}
