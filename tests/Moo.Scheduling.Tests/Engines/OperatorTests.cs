using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Search.Permutations;

namespace Moo.Scheduling.Tests.Engines;

public class OperatorTests
{
    private const int Draws = 40_000;

    [Fact]
    public void Two_point_crossover_keeps_the_ends_and_takes_the_middle_in_the_other_parents_order() =>
        Assert.Equal([0, 1, 4, 2, 3, 5], Sequences.Reorder([0, 1, 2, 3, 4, 5], 2..5, [4, 0, 5, 2, 1, 3]));

    // (n − 1)² insertions or n(n − 1)/2 swaps, and 2 + 1 other choices.
    [Theory]
    [InlineData(false, 25 + 3)]
    [InlineData(true, 15 + 3)]
    public void Every_neighbour_comes_once(bool swaps, int count)
    {
        var genetics = Arrangements(new(6, [3, 1, 2]) { Swaps = swaps });
        var genome = genetics.Create();

        var neighbours = genetics.Neighbours(genome).Select(Text).ToList();
        var shaken = Enumerable.Range(0, 2000).Select(_ => Text(genetics.Shake(genome, 1)));

        Assert.Equal((count, count), (neighbours.Count, neighbours.Distinct().Count()));
        Assert.Equal(neighbours.Order(), shaken.Distinct().Order());
        Assert.NotEqual(neighbours, genetics.Neighbours(genome).Select(Text));
    }

    [Fact]
    public void Uniform_crossover_deals_each_gene_to_one_child_and_its_rival_to_the_other()
    {
        var genetics = Arrangements(new(0, [.. Enumerable.Repeat(2, 1000)]));

        var (first, second) = genetics.Cross(new([], new int[1000]), new([], [.. Enumerable.Repeat(1, 1000)]));

        Assert.Equal(first.Choices.Select(gene => 1 - gene), second.Choices);
        Assert.InRange(first.Choices.Sum(), 450, 550);
        Assert.InRange(first.Choices.Zip(first.Choices.Skip(1)).Count(pair => pair.First != pair.Second), 450, 550);
    }

    // Deb and Agrawal: the children's distance over the parents' is below β ≤ 1 with probability β^(η+1) / 2.
    [Fact]
    public void Sbx_spreads_children_about_their_parents_mean_by_its_published_law()
    {
        var genetics = Reals(clips: false);

        var pairs = Enumerable.Range(0, Draws).Select(_ => genetics.Cross([0.45], [0.55]))
            .Where(pair => pair.First[0] != 0.45).ToList();

        Assert.All(pairs, pair => Assert.Equal(1, pair.First[0] + pair.Second[0], 9));
        Assert.Equal(0.5, (double)pairs.Count / Draws, 0.01);
        Assert.Equal(
            Math.Pow(0.95, 21) / 2, pairs.Average(p => Math.Abs(p.First[0] - p.Second[0]) < 0.095 ? 1 : 0), 0.01);
    }

    // Deb and Goyal: a step is longer than d with probability (1 − d)^(η+1), half of the time downwards.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Polynomial_mutation_reaches_a_bound_only_if_it_clips(bool clips)
    {
        var genetics = Reals(clips);

        var children = Enumerable.Range(0, Draws).Select(_ => genetics.Mutate([0.05])[0]).ToList();

        Assert.Equal(Math.Pow(0.9, 21) / 2, children.Average(gene => gene > 0.15 ? 1 : 0), 0.005);
        Assert.Equal(clips ? Math.Pow(0.95, 21) / 2 : 0, children.Average(gene => gene <= 0 ? 1 : 0), 0.005);
    }

    [Fact]
    public void Each_of_equal_losers_is_as_likely_to_leave()
    {
        var random = new Rng(1, 0);

        var counts = Enumerable.Range(0, 9000).CountBy(_ => random.Greatest([2, 2, 5, 1, 5, 5])).ToDictionary();

        Assert.Equal([2, 4, 5], counts.Keys.Order());
        Assert.All(counts.Values, count => Assert.InRange(count, 2800, 3200));
    }

    private static string Text(Genome<int> genome) => string.Concat(genome.Order.Concat(genome.Choices));

    private static Arrangements<int> Arrangements(Shape shape) => new(shape, (_, _, _) => 0, new(1, 0));

    private static RealVectors Reals(bool clips) => new(1, new(20, clips), (_, _) => { }, new(1, 0));
}
