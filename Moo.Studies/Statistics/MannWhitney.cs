using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Moo.Studies.Statistics;

/// <summary>The two-sided Mann–Whitney test of two independent samples.</summary>
/// <param name="U">The pairs in which the first sample's value is the greater. A tie counts half.</param>
/// <param name="A12">Vargha and Delaney's effect size: the share of such pairs.</param>
/// <param name="P">The chance of a U at least as far from its mean, if the samples do not differ.</param>
/// <param name="IsExact">Whether that was counted, and not approximated.</param>
internal sealed record MannWhitney(double U, double A12, double P, bool IsExact)
{
    /// <summary>Counting takes time with the fourth power of the values in both samples.</summary>
    private const int MostCounted = 100;

    public static MannWhitney Of(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var (n, ranks) = (first.Count, first.Concat(second).Ranks(RankDefinition.Average));
        var u = ranks.Take(n).Sum() - (n * (n + 1) / 2.0);
        var isExact = ranks.Length <= MostCounted;
        var p = isExact ? Counted(ranks, n) : Approximated(ranks, n, u);
        return new(u, u / n / second.Count, Math.Min(1, p), isExact);
    }

    /// <summary>The least p of two samples of this size, which they have when they do not overlap.</summary>
    public static double LeastP(int size) => 2 / SpecialFunctions.Binomial(2 * size, size);

    // Tied values share a rank that may end in a half, so ranks are doubled to serve as indices.
    private static double Counted(double[] ranks, int n)
    {
        var doubled = Array.ConvertAll(ranks, rank => (int)Math.Round(2 * rank));
        var mean = n * (ranks.Length + 1);
        var distance = Math.Abs(doubled.Take(n).Sum() - mean);
        var ways = WaysToSum([.. doubled.Order()], n);
        return ways.Where((_, sum) => Math.Abs(sum - mean) >= distance).Sum() / ways.Sum();
    }

    /// <summary>For each sum, how many choices of <paramref name="n"/> of the ascending ranks have it.</summary>
    private static double[] WaysToSum(int[] ranks, int n)
    {
        var greatest = ranks.TakeLast(n).Sum();
        var ways = Enumerable.Range(0, n + 1).Select(_ => new double[greatest + 1]).ToArray();
        ways[0][0] = 1;
        foreach (var (i, rank) in ranks.Index())
        {
            for (var chosen = Math.Min(n, i + 1); chosen >= Math.Max(1, n - (ranks.Length - 1 - i)); chosen--)
            {
                var (with, without) = (ways[chosen], ways[chosen - 1]);
                for (var sum = Math.Min(greatest, chosen * rank); sum >= rank; sum--)
                {
                    with[sum] += without[sum - rank];
                }
            }
        }

        return ways[n];
    }

    // The variance of the ranks themselves holds the correction for ties; the half is that for continuity.
    private static double Approximated(double[] ranks, int n, double u)
    {
        var pairs = (double)n * (ranks.Length - n);
        var deviation = Math.Sqrt(pairs * ranks.Variance() / ranks.Length);
        var distance = Math.Abs(u - (pairs / 2)) - 0.5;
        return distance <= 0 ? 1 : 2 * Normal.CDF(0, 1, -distance / deviation);
    }
}
