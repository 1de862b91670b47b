namespace Moo.Preferences.Tests;

public sealed class IndicatorTests
{
    private static readonly double[][] Stairs = [[1, 3], [2, 2], [3, 1]];

    public static TheoryData<int> Dimensions => [1, 2, 3, 4, 5, 6];

    [Fact]
    public void Three_stairs_cover_six_cells_and_own_one_each()
    {
        Assert.Equal(6, Hypervolume.Of(Stairs, [4, 4]));
        Assert.Equal<double>([1, 1, 1], Hypervolume.Contributions(Stairs, [4, 4]));
    }

    [Fact]
    public void Points_on_or_beyond_the_reference_add_nothing()
    {
        Assert.Equal(1, Hypervolume.Of(Stairs, [3, 3]));
        Assert.Equal(0, Hypervolume.Of(Stairs, [2, 2]));
        Assert.Equal(0, Hypervolume.Of([], [2, 2]));
    }

    [Fact]
    public void A_dominated_point_lessens_a_contribution_unless_it_is_ignored()
    {
        double[][] points = [[2, 2], [1, 1], [0, 3], [0, 3]];

        Assert.Equal<double>([0, 4, 0, 0], Hypervolume.Contributions(points, [4, 4]));
        Assert.Equal<double>([0, 6, 0, 0], Hypervolume.ContributionsIgnoringDominated(points, [4, 4]));
    }

    [Fact]
    public void A_distant_reference_costs_no_precision()
    {
        const double far = 1e9;
        double[][] walls = [[0.1, -1, -1], [-1, 0.2, -1], [-1, -1, 0.3]];
        double[][] edges = [[1, 1, 0], [1, 0, 1], [0, 1, 1]];

        Assert.Equal(0.1 * 0.2 * 0.3, Hypervolume.Contribution([0, 0, 0], walls, [far, far, far]), 1e-17);

        // Three tubes of unit section, which share one cube.
        Assert.Equal((3 * far) - 2, Hypervolume.Contribution([0, 0, 0], edges, [far, far, far]));
    }

    [Theory]
    [MemberData(nameof(Dimensions))]
    public void Volumes_and_contributions_equal_a_count_of_cells(int dimensions)
    {
        var (random, side) = (new Random(dimensions), dimensions <= 3 ? 7 : 3);
        var reference = Enumerable.Repeat(side - 1.0, dimensions).ToArray();
        var cells = Cells(dimensions, side).ToArray();
        for (var trial = 0; trial < 100; trial++)
        {
            var points = Draw(random, random.Next(16), dimensions, side + 1);
            var owners = cells.Select(cell => points.Where(point => Dominance.Covers(point, cell)).ToArray()).ToArray();
            double[] owned = [.. points.Select(point => owners.Count(each => each is [var only] && only == point))];

            Assert.Equal(owners.Count(each => each.Length > 0), Hypervolume.Of(points, reference));
            Assert.Equal(owned, Hypervolume.Contributions(points, reference));
            Assert.Equal(
                owned, points.Select(p => Hypervolume.Contribution(p, [.. points.Where(q => q != p)], reference)));
        }
    }

    [Theory]
    [MemberData(nameof(Dimensions))]
    public void Volumes_of_fractions_equal_inclusion_and_exclusion(int dimensions)
    {
        var random = new Random(dimensions);
        var axes = Enumerable.Range(0, dimensions).ToArray();
        for (var trial = 0; trial < 20; trial++)
        {
            var points = Enumerable.Range(0, 8).Select(_ => Array.ConvertAll(axes, _ => random.NextDouble())).ToArray();
            var expected = Enumerable.Range(1, 255)
                .Select(mask => points.Where((_, i) => ((mask >> i) & 1) == 1).ToArray())
                .Sum(some => axes.Aggregate(some.Length % 2 == 1 ? 1.0 : -1, (v, i) => v * (1 - some.Max(p => p[i]))));

            Assert.Equal(expected, Hypervolume.Of(points, Array.ConvertAll(axes, _ => 1.0)), 1e-12);
        }
    }

    [Fact]
    public void Objectives_of_extreme_scales_do_not_overflow_on_the_way() =>
        Assert.Equal(1, Hypervolume.Of([[0, 0, 0, 0]], [1e200, 1e200, 1e-200, 1e-200]), 1e-12);

    [Fact]
    public void A_cancelled_hypervolume_gives_up() => Assert.Throws<OperationCanceledException>(
        () => Hypervolume.Of([[1, 2, 3, 4]], [5, 5, 5, 5], new CancellationToken(canceled: true)));

    [Fact]
    public void Distances_are_means_and_the_plus_forms_count_only_what_is_worse()
    {
        double[][] points = [[4, 5]], reference = [[1, 1], [9, -7]];

        Assert.Equal(5, Indicators.Gd(points, reference));
        Assert.Equal((5 + 13) / 2.0, Indicators.Igd(points, reference));
        Assert.Equal((5 + 12) / 2.0, Indicators.IgdPlus(points, reference));
        Assert.Equal(4, Indicators.GdPlus(points, [[7, 1]]));
    }

    [Fact]
    public void An_epsilon_is_set_by_the_reference_point_that_is_hardest_to_cover()
    {
        Assert.Equal(1.5, Indicators.AdditiveEpsilon(Stairs, [[2, 2], [0.5, 0.5]]));
        Assert.Equal(4, Indicators.MultiplicativeEpsilon(Stairs, [[2, 2], [0.5, 0.5]]));
        Assert.Equal(-2, Indicators.AdditiveEpsilon(Stairs, [[4, 4]]));
        Assert.Equal(0.5, Indicators.MultiplicativeEpsilon(Stairs, [[4, 4]]));
    }

    [Fact]
    public void A_surface_is_the_minimal_cells_that_enough_runs_attain()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var runs = Enumerable.Range(0, random.Next(1, 6)).Select(_ => Draw(random, random.Next(6), 2, 6)).ToArray();
            var level = random.Next(runs.Length) + 1;
            var attained = Cells(2, 6).Where(c => runs.Count(run => run.Any(p => Dominance.Covers(p, c))) >= level);
            var minimal = attained.Where(cell => !attained.Any(other => Dominance.Dominates(other, cell)));

            Assert.Equal(minimal, Attainment.Surface(runs, level).Select(point => point.ToArray()));
        }
    }

    [Fact]
    public void Bad_input_is_refused_with_its_place()
    {
        Assert.Equal("points[1]", Place(() => Hypervolume.Of([[1, 2], [1]], [4, 4])));
        Assert.Equal("reference", Place(() => Hypervolume.Of(Stairs, [4, 4, 4])));
        Assert.Equal("reference", Place(() => Hypervolume.Of([], [])));
        Assert.Equal("points", Place(() => Hypervolume.Of(Stairs, [1e200, 1e200])));
        Assert.Equal("points[0][1]", Place(() => Hypervolume.Contributions([[1, double.NaN]], [4, 4])));
        Assert.Equal("others[0][0]", Place(() => Hypervolume.Contribution([1], [[double.NaN]], [4])));
        Assert.Equal("others[0]", Place(() => Hypervolume.Contribution([1], [[1, 2]], [4])));
        Assert.Equal("reference[0]", Place(() => Hypervolume.Contribution([1], [], [double.PositiveInfinity])));
        Assert.Equal("points", Place(() => Indicators.Igd([], Stairs)));
        Assert.Equal("reference[0][1]", Place(() => Indicators.MultiplicativeEpsilon(Stairs, [[1, 0]])));
        Assert.Equal("level", Place(() => Attainment.Surface([Stairs], 2)));
        Assert.Equal("runs[0][0]", Place(() => Attainment.Surface([[[1, 2, 3]]], 1)));
    }

    private static string Place(Func<object> measure) =>
        Assert.Single(Assert.Throws<InvalidInputException>(measure).Faults).Path;

    private static double[][] Draw(Random random, int count, int dimensions, int side) =>
    [
        .. Enumerable.Range(0, count)
            .Select(_ => Enumerable.Range(0, dimensions).Select(_ => random.Next(side) - 1.0).ToArray()),
    ];

    /// <summary>The lower corners of a grid's unit cells, from −1, in lexicographic order.</summary>
    private static IEnumerable<double[]> Cells(int dimensions, int side) => dimensions == 0
        ? [[]]
        : Cells(dimensions - 1, side).SelectMany(_ => Enumerable.Range(-1, side), (head, x) => (double[])[.. head, x]);
}
