using CsCheck;

namespace Moo.Preferences.Tests;

public class RmpTests
{
    internal static readonly double[][] Published =
    [
        [0.72, 3.56, 1.34, 0.62, 44.34], [0.80, 3.94, 1.43, 0.74, 36.36], [0.76, 3.63, 1.38, 0.89, 48.75],
        [0.78, 3.74, 1.45, 0.72, 42.13], [0.74, 3.54, 1.37, 0.73, 36.99], [0.69, 3.74, 1.45, 0.84, 42.43],
        [0.70, 3.28, 1.28, 0.83, 47.43], [0.86, 3.37, 1.15, 0.80, 80.79],
    ];

    private static readonly Criterion[] Two = [new("x"), new("y")];

    // The example is from the tests of the Python package mcda.
    [Theory]
    [InlineData(2, 1, new[] { 8, 1, 5, 3, 6, 2, 7, 4 })]
    [InlineData(1, 2, new[] { 6, 1, 3, 2, 5, 4, 8, 7 })]
    public void Ranks_the_published_example(int first, int second, int[] ranks)
    {
        Criterion[] criteria = [.. "abcd".Select(name => new Criterion($"{name}", Direction.Maximize)), new("e")];
        CriterionValues Row(params double[] values) =>
            new(criteria.Zip(values, (c, v) => KeyValuePair.Create(c.Name, v)));
        var model = new RmpPreference(Row(0.75, 3.5, 1.30, 0.73, 43), Row(0.80, 3.7, 1.37, 0.79, 42))
        {
            Weights = Row(30, 30, 20, 10, 10),
            Order = [first, second],
        };

        Assert.Equal(
            ranks, model.Rank(criteria, Published).OrderBy(place => place.Index).Select(place => place.Rank));
    }

    // Two criteria and two profiles make nine regions. A value of 1 meets both profiles, 2 the first, 3 neither.
    [Fact]
    public void Numbers_the_nine_regions_of_two_criteria_from_the_worst()
    {
        var model = new RmpPreference(new() { ["x"] = 2, ["y"] = 2 }, new() { ["x"] = 1, ["y"] = 1 })
        {
            Weights = new() { ["x"] = 1, ["y"] = 2 },
            Order = [2, 1],
        };
        double[][] bestFirst = [[1, 1], [2, 1], [3, 1], [1, 2], [1, 3], [2, 2], [3, 2], [2, 3], [3, 3]];

        var ranking = model.Rank(Two, bestFirst);

        Assert.Equal(Enumerable.Range(0, 9), ranking.Select(place => place.Index));
        Assert.Equal(
            "It meets profile 1 in full, but misses profile 2 on y (2 against 1); "
            + "rank 3 meets more of profile 2, by weight.",
            ranking[3].Why);
        Assert.Equal([9, 8, 7, 6, 5, 4, 3, 2, 1], ranking.Select(place => place.Category!.Value));
    }

    [Fact]
    public void Weights_of_a_tenth_and_a_fifth_tie_with_three_tenths()
    {
        var model = new RmpPreference(new CriterionValues { ["x"] = 0, ["y"] = 0, ["z"] = 0 })
        {
            Weights = new() { ["x"] = 0.1, ["y"] = 0.2, ["z"] = 0.3 },
        };

        var ranking = model.Rank([.. Two, new("z")], [[0, 0, 1], [1, 1, 0]]);

        Assert.Equal(ranking[0].Category, ranking[1].Category);
    }

    [Theory]
    [InlineData(Direction.Minimize, 5.001)]
    [InlineData(Direction.Maximize, 4.999)]
    public void A_value_equal_to_a_level_meets_it(Direction direction, double justShort)
    {
        var ranking = new RmpPreference(new CriterionValues { ["x"] = 5 }).Rank(
            [new("x", direction)], [[justShort], [5]]);

        Assert.Equal([(1, 2L), (0, 1L)], ranking.Select(place => (place.Index, place.Category!.Value)));
    }

    [Fact]
    public void A_criterion_of_no_weight_is_no_reason()
    {
        var preference = new RmpPreference(new CriterionValues { ["x"] = 5, ["y"] = 5 })
        {
            Weights = new() { ["y"] = 0 },
        };

        Assert.Equal("It meets every level, on x (1).", preference.Rank(Two, [[1, 9]])[0].Why);
    }

    [Fact]
    public void The_more_balanced_comes_first_within_a_category()
    {
        var ranking = new RmpPreference(new CriterionValues { ["x"] = 99, ["y"] = 99 }).Rank(
            Two, [[0, 10], [4, 4], [10, 0]]);

        Assert.Equal(1, ranking[0].Index);
        Assert.Equal(
            "It meets every level, on x (0) and y (10); rank 1 is in the same category and at least as balanced.",
            ranking[1].Why);
    }

    [Fact]
    public void Categories_agree_with_listing_every_region() =>
        Gen.Select(
            Gen.Int[1, 4].Array[1, 4], Gen.Int[1, 3].SelectMany(k => Gen.Shuffle(Enumerable.Range(1, k).ToArray())))
            .Sample(CompareWithListing, seed: "0N0XIzNsQ0O2", iter: 100);

    [Theory]
    [InlineData(24, true)]
    [InlineData(60, false)]
    public void A_model_with_vast_numbers_of_regions_still_ranks(int count, bool equalWeights)
    {
        Criterion[] criteria = [.. Enumerable.Range(0, count).Select(i => new Criterion($"c{i}"))];
        CriterionValues All(Func<int, double> value) =>
            new(criteria.Select((c, i) => KeyValuePair.Create(c.Name, value(i))));
        var model = new RmpPreference(
            All(_ => 3), All(_ => 2), All(_ => 1))
        { Weights = All(i => equalWeights ? 1 : Math.Sqrt(i + 1)) };

        var ranking = model.Rank(
            criteria, [Array.ConvertAll(criteria, _ => 4.0), Array.ConvertAll(criteria, _ => 1.0)]);

        Assert.Equal([equalWeights ? 1L << 48 : 2, 1], ranking.Select(place => place.Category!.Value));
    }

    private static void CompareWithListing(int[] weights, int[] order)
    {
        // Profile h asks for at most k + 1 − h, so a value v meets the first k + 1 − v profiles.
        var k = order.Length;
        Criterion[] criteria = [.. weights.Select((_, i) => new Criterion($"c{i}"))];
        CriterionValues Row(Func<int, double> value) =>
            new(criteria.Select((c, i) => KeyValuePair.Create(c.Name, value(i))));
        var model = new RmpPreference([.. Enumerable.Range(1, k).Select(h => Row(_ => k + 1 - h))])
        {
            Weights = Row(i => weights[i] / 10.0),
            Order = [.. order],
        };
        var regions = weights.Aggregate(
            new[] { Array.Empty<double>() },
            (partial, _) => [.. partial.SelectMany(p => Enumerable.Range(1, k + 1).Select(v => (double[])[.. p, v]))]);
        var scores = Array.ConvertAll(
            regions, region => order.Aggregate(0, (score, h) =>
                (100 * score) + weights.Where((_, i) => region[i] <= k + 1 - h).Sum()));

        Assert.All(model.Rank(criteria, regions), place =>
            Assert.Equal(1 + scores.Count(s => s < scores[place.Index]), place.Category));
    }
}
