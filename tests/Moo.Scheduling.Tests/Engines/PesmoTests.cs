using System.Collections.Concurrent;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Division;

namespace Moo.Scheduling.Tests.Engines;

public class PesmoTests
{
    // A search without covariance needs millions of steps in this valley, which is 1000 times as long as it is wide.
    [Fact]
    public void Cma_learns_the_shape_of_a_slanted_valley()
    {
        static double Valley(double[] x) =>
            x.Select((_, i) => Math.Pow(1e6, i / 4.0) * Math.Pow(x[..(i + 1)].Sum(gene => gene - 0.3), 2)).Sum();
        double[] start = [0.9, 0.1, 0.8, 0.2, 0.7];
        var (cma, best) = (new ElitistCma(start, Valley(start), new(1, 0)), double.PositiveInfinity);

        for (var step = 0; step < 3000; step++)
        {
            var value = Valley(cma.Propose());
            best = cma.Learn(value) ? value : best;
        }

        Assert.InRange(best, 0, 1e-12);
    }

    // The range of x holds two of the four non-dominated traces, and that of y all of them.
    [Fact]
    public void The_objective_whose_range_holds_most_traces_is_divided_and_the_outer_zones_reach_further()
    {
        var traces = Runs.Points("0 9, 1 6, 5 3, 7 0, 1 20, 1 21, 1 22");

        var zones = Enumerable.Range(0, 3).Select(worker => Zone.Of(new([0, 0], [2, 9]), traces, worker, team: 3));

        Assert.Equal([new(1, -3, 3), new(1, 3, 6), new Zone(1, 6, 12)], zones);
    }

    [Theory]
    [InlineData(0, 2, false, "A")]
    [InlineData(0, 2, true, "AB")]
    [InlineData(3, 5, false, "C")]
    [InlineData(7, 8, false, "D")]
    public void Starting_points_are_non_dominated_or_else_dominated_or_else_from_a_wider_zone(
        double from, double to, bool useDominated, string starts)
    {
        var traces = Runs.Points("1 5, 2 6, 4 7, 9 0").Zip("ABCD", (point, name) => new Candidate<char>(point, name));

        var found = new Zone(0, from, to).Starts([.. traces], most: 9, useDominated);

        Assert.Equal(starts, string.Concat(found.Select(start => start.Solution)));
    }

    [Theory]
    [InlineData("pesmo:zoned-share=1", true)]
    [InlineData("pesmo:zoned-share=0", false)]
    [InlineData("pesmo:gatherings=4", true)]
    public async Task Each_worker_ends_in_its_own_third_of_the_front_while_the_zones_hold(string engine, bool isDivided)
    {
        var problem = new Watched();

        await Problem.Of(problem).RunAsync($"{engine}:population=30", 9000, threads: 3);

        var thirds = problem.ByThread.Values.Select(
            seen => seen[^300..].CountBy(x => (int)(x * 2.999)).MaxBy(n => n.Value));
        Assert.Equal(isDivided, thirds.All(third => third.Value > 240) && thirds.DistinctBy(t => t.Key).Count() == 3);
    }

    [Fact]
    public async Task Zdt4_gathers_eight_times_by_default_and_the_others_never()
    {
        async Task<string> FrontAsync(string name, string engine) =>
            string.Join(' ', (await Problem.Of(Zdt.Named(name)).RunAsync(engine, 1500)).Front.SelectMany(p => p));

        Assert.Equal(await FrontAsync("zdt4", "pesmo:gatherings=8"), await FrontAsync("zdt4", "pesmo"));
        Assert.NotEqual(await FrontAsync("zdt4", "pesmo:gatherings=0"), await FrontAsync("zdt4", "pesmo"));
        Assert.Equal(await FrontAsync("zdt1", "pesmo:gatherings=0"), await FrontAsync("zdt1", "pesmo"));
    }

    /// <summary>A straight front, which notes what each worker tries.</summary>
    private sealed class Watched : IVectorProblem
    {
        public ConcurrentDictionary<int, List<double>> ByThread { get; } = [];

        public ImmutableArray<string> Objectives => ["x", "y"];

        public ImmutableArray<(double Least, double Most)> Ranges => [(0, 1), (0, 1)];

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> values)
        {
            ByThread.GetOrAdd(Environment.CurrentManagedThreadId, _ => []).Add(variables[0]);
            (values[0], values[1]) = (variables[0], 1 - variables[0] + variables[1]);
        }
    }
}
