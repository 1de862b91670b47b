using static Moo.Studies.Tests.Made;

namespace Moo.Studies.Tests;

public class ScoringTests
{
    [Fact]
    public void Runs_are_measured_against_their_union_on_the_range_of_all_fronts()
    {
        // Normalised, a has (0, 1) and (1, 0), b has (0.5, 0.5), and c has (1, 1). Up to (1.1, 1.1) they cover 0.21,
        // 0.36 and 0.01, and together 0.46.
        var report = Report("x", Run("a", [10, 300], [20, 100]), Run("b", [15, 200]), Run("c", [20, 300]));

        Assert.Equal([[10, 300], [15, 200], [20, 100]], report.ReferenceSet.Select(point => point.ToArray()));
        Assert.Equal([(0.21, 0.25, 0.5), (0.36, 0.1, 0.5), (0.01, 0.45, 1)], Scores(report));
    }

    [Fact]
    public void An_objective_without_a_range_counts_alike_for_all() =>
        Assert.Equal([(1.21, 0, 0), (0.11, 1.1, 1)], Scores(Report("x", Run("a", [1, 7]), Run("b", [2, 7]))));

    [Fact]
    public void One_objective_gives_the_share_of_the_range() => Assert.Equal(
        [(1.1, 0, 0), (0.85, 0.25, 0.25), (0.1, 1, 1)],
        Scores(Report("x", Run("a", [40]), Run("b", [41]), Run("c", [44]))));

    [Fact]
    public void The_median_run_is_the_better_of_two_in_the_middle()
    {
        var engine = Report("x", Run("a", [4]), Run("a", [2]), Run("a", [0]), Run("a", [1])).Engines.Single();

        Assert.Equal((1, 0.375), (engine.MedianRun.Front[0][0], engine.Epsilon.Median));
    }

    private static IEnumerable<(double, double, double)> Scores(InstanceReport report) =>
        from engine in report.Engines
        from run in engine.Runs
        select (run.Hypervolume, run.HypervolumeDifference, run.Epsilon);
}
