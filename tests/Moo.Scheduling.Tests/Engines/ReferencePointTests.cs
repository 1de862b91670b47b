using Moo.Preferences;
using Moo.Scheduling.Search.Evolving;

namespace Moo.Scheduling.Tests.Engines;

public class ReferencePointTests
{
    [Fact]
    public void Two_objectives_get_points_at_even_steps_along_the_diagonal() =>
        Assert.Equal(Runs.Points("0 1, 0.25 0.75, 0.5 0.5, 0.75 0.25, 1 0"), ReferenceGrid.Of(5, 2));

    // The paper's figure 2.
    [Fact]
    public void Three_objectives_get_a_triangle_of_fifteen() =>
        Assert.Equal(
            from x in Enumerable.Range(0, 5)
            from y in Enumerable.Range(0, 5 - x)
            select new[] { x / 4.0, y / 4.0, (4 - x - y) / 4.0 },
            ReferenceGrid.Of(15, 3));

    [Theory]
    [InlineData(7, 3)]
    [InlineData(10, 16)]
    public void Any_other_count_gets_distinct_points_on_the_plane(int count, int objectives)
    {
        var points = ReferenceGrid.Of(count, objectives);

        Assert.Equal(count, points.DistinctBy(point => string.Join(' ', point)).Count());
        Assert.All(points, point => Assert.Equal(1, point.Sum(), 9));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(8)]
    public async Task Pbea_gathers_its_population_at_the_planners_reference_point(double x)
    {
        var hope = new ReferencePointPreference(new() { ["x"] = x - 1, ["y"] = 1000 - (100 * x) - 100 });

        var result = await (Problem.Of(new Slope()) with { Preference = hope }).RunAsync("pbea:population=20", 4000);

        Assert.True(result.Front.Count(point => Math.Abs(point[0] - x) < 1) > 10);
    }

    // The estimated box is the true one and a tenth more on each side, so its diagonal runs from x = −1 to 11.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(9)]
    public async Task Pmrpea_gathers_a_population_at_each_of_its_points_on_any_number_of_workers(int threads)
    {
        var engine = new Pmrpea { ReferencePoints = 4, Population = 20, Delta = 1e-4, EstimateShare = 0.3 };

        var result = await Problem.Of(new Slope()).RunAsync(engine, 12_000, threads: threads);

        Assert.All(new[] { 0, 3, 7, 10 }, x => Assert.True(result.Front.Count(p => Math.Abs(p[0] - x) < 0.3) >= 10));
    }

    /// <summary>A straight front from (0, 1000) to (10, 0).</summary>
    private sealed class Slope : IVectorProblem
    {
        public ImmutableArray<string> Objectives => ["x", "y"];

        public ImmutableArray<(double Least, double Most)> Ranges => [(0, 10)];

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> values) =>
            (values[0], values[1]) = (variables[0], 1000 - (100 * variables[0]));
    }
}
