using System.Numerics;
using CsCheck;
using Moo.Studies.Statistics;

namespace Moo.Studies.Tests;

public class StatisticsTests
{
    [Fact]
    public void The_exact_test_agrees_with_listing_every_split_ties_included()
    {
        var sample = Gen.Int[0, 6].Select(value => (double)value).Array[1, 6];
        Gen.Select(sample, sample).Sample((first, second) =>
        {
            double[] all = [.. first, .. second];
            var (u, mean) = (Wins(first, second), first.Length * second.Length / 2.0);
            var splits = Enumerable.Range(0, 1 << all.Length)
                .Where(mask => BitOperations.PopCount((uint)mask) == first.Length)
                .Select(mask => Wins(Part(all, mask), Part(all, ~mask)))
                .ToList();

            var test = MannWhitney.Of(first, second);

            Assert.Equal((u, true), (test.U, test.IsExact));
            Assert.Equal(u / (2 * mean), test.A12, 12);
            Assert.Equal(splits.Average(other => Math.Abs(other - mean) >= Math.Abs(u - mean) ? 1 : 0), test.P, 12);
        });
    }

    [Fact]
    public void Samples_that_do_not_overlap_have_two_of_all_splits()
    {
        // C(10, 5) = 252, and C(100, 50) = 1.00891344545564e29.
        Assert.Equal(2 / 252.0, MannWhitney.Of(From(0, 5), From(5, 5)).P, 15);
        Assert.Equal(2, MannWhitney.Of(From(50, 50), From(0, 50)).P * 1.00891344545564e29, 9);
    }

    [Fact]
    public void Large_samples_get_the_normal_approximation_corrected_for_ties()
    {
        // Sixty of each value. U = 40·40 + (20·40 + 40·20)/2 = 2400, about a mean of 1800. The variance is
        // 60·60/12 · (121 − 2·(60³ − 60)/(120·119)) = 27226.89, so z = 599.5/165.006 = 3.6332.
        double[] first = [.. Enumerable.Repeat(0.0, 20), .. Enumerable.Repeat(1.0, 40)];

        var test = MannWhitney.Of(first, [.. first.Select(value => 1 - value)]);

        Assert.Equal((2400, false), (test.U, test.IsExact));
        Assert.Equal(0.000280, test.P, 6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(60)]
    public void Equal_values_show_nothing(int size)
    {
        var test = MannWhitney.Of(new double[size], new double[size]);

        Assert.Equal((1, 0.5), (test.P, test.A12));
    }

    [Fact]
    public void Holm_multiplies_by_the_tests_that_remain_and_keeps_the_order()
    {
        // In ascending order: 5·0.005, 4·0.01, 3·0.011 raised to the one before, 2·0.6 cut to 1, and 0.7 raised to 1.
        var adjusted = Holm.Adjust([0.011, 0.7, 0.005, 0.6, 0.01]);

        Assert.Equal([0.04, 1, 0.025, 1, 0.04], adjusted.Select(p => Math.Round(p, 12)));
    }

    [Fact]
    public void Quartiles_are_interpolated() => Assert.Equal(new(1.75, 3, 5), Quartiles.Of([8, 1, 4, 2]));

    [Theory]
    [InlineData(3, "too few runs to tell", "too few runs to tell")]
    [InlineData(4, "too few runs to tell", "too few runs to tell")]
    [InlineData(5, "b is better", "no difference shown")]
    public void A_verdict_needs_enough_runs_for_the_correction(int runs, string apart, string alike)
    {
        // Three pairs: four runs give 3·2/70 at best, and five give 3·2/252.
        var tests = Tournament.Of("epsilon", [("a", From(9, runs)), ("b", From(0, runs)), ("c", From(9, runs))]);

        Assert.Equal([apart, alike, apart], tests.Select(test => test.Verdict));
    }

    private static double[] From(int first, int count) => [.. Enumerable.Range(first, count).Select(i => (double)i)];

    private static double[] Part(double[] all, int mask) => [.. all.Where((_, i) => ((mask >> i) & 1) == 1)];

    private static double Wins(double[] first, double[] second) =>
        first.Sum(a => second.Sum(b => (Math.Sign(a - b) + 1) / 2.0));
}
