using Moo.Scheduling.Search.LocalSearch;

namespace Moo.Scheduling.Tests.Engines;

public class LocalSearchTests
{
    // P and Q dominate R. They and R dominate the newcomer S. Only P dominates T.
    private static readonly double[][] Members = Runs.Points("0 2, 2 0, 2 2, 0 4");
    private static readonly double[] Newcomer = [4, 3];

    // Bentley: how many others are better on each objective, and half of those that tie.
    [Theory]
    [InlineData(BinaryIndicator.Fonseca, "0 0 2 1 3")]
    [InlineData(BinaryIndicator.Srinivas, "0 0 1 1 2")]
    [InlineData(BinaryIndicator.Bentley, "2 2.5 4 4.5 7")]
    public void The_dominance_indicators_count_as_the_paper_says(BinaryIndicator indicator, string losses) =>
        Assert.Equal(Runs.Points(losses)[0], Losses(new Ibmols { Indicator = indicator }.CreateContest()));

    // Scaled, the points are (0, ½), (1, 0), (1, ½), (0, 1) and (2, ¾). With κ = 0 the loss is minus the least I.
    // Up to (2, 2), they dominate 3, 2, 1.5, 2 and 0.
    [Theory]
    [InlineData(BinaryIndicator.Epsilon, "-0.5 -0.5 0 0 0.75")]
    [InlineData(BinaryIndicator.Hypervolume, "-1 -0.5 1.5 1 3")]
    public void The_nearest_rival_decides_without_kappa(BinaryIndicator indicator, string losses) =>
        Assert.Equal(Runs.Points(losses)[0], Losses(new Ibmols { Indicator = indicator, Kappa = 0 }.CreateContest()));

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.01)]
    public void With_kappa_every_rival_adds_to_the_loss(double kappa)
    {
        var scaled = Runs.Points("0 0.5, 1 0, 1 0.5, 0 1, 2 0.75");
        var sums = scaled.Select(x =>
            scaled.Where(y => y != x).Sum(y => Math.Exp(-Math.Max(y[0] - x[0], y[1] - x[1]) / kappa)));

        var losses = Losses(new Ibmols { Kappa = kappa }.CreateContest());

        Assert.All(sums.Zip(losses), pair => Assert.Equal(Math.Log(pair.First), pair.Second / kappa, 9));
    }

    // S is 4 × 1 from P and 2 × 3 from Q. R and T lie on a line with those that dominate them.
    [Fact]
    public void A_dominated_point_loses_the_largest_box_to_one_that_dominates_it() =>
        Assert.Equal([double.NegativeInfinity, double.NegativeInfinity, 0, 0, 6], Losses(new HypervolumeContest()));

    [Theory]
    [InlineData("noise", "3 shaken, 1 new")]
    [InlineData("crossover", "4 crossed")]
    [InlineData("random", "4 new")]
    public async Task A_restart_makes_its_population_in_the_way_that_is_set(string way, string second)
    {
        var problem = new Pedigrees();

        await Problem.Of(problem).RunAsync($"ibmols:population=4:restart={way}", evaluations: 8);

        var kinds = problem.Seen[4..].CountBy(each => each.Origin).Select(each => $"{each.Value} {each.Key}");
        Assert.Equal(second, string.Join(", ", kinds));
        Assert.All(problem.Seen.Where(each => each.Origin == "shaken"), each => Assert.Equal(6, each.Moves));
        Assert.Equal(
            way == "noise" ? [1, 2, 3] : [], problem.Seen.Where(e => e.Moves > 0).Select(e => e.Number).Order());
    }

    private static double[] Losses(IContest contest)
    {
        contest.Seat(Members);
        return contest.Losses(Newcomer);
    }

    private sealed record Pedigree(int Number, string Origin, int Moves);

    /// <summary>The first three solutions form the front. None has a neighbour, so each descent ends at once.</summary>
    private sealed class Pedigrees : ICustomProblem<Pedigree>
    {
        private int _count;

        public ImmutableArray<string> Objectives => ["x", "y"];

        public int Length => 20;

        public List<Pedigree> Seen { get; } = [];

        public Pedigree Create(Random random) => new(++_count, "new", 0);

        public Pedigree Mutate(Pedigree solution, Random random) => new(solution.Number, "shaken", solution.Moves + 1);

        public Pedigree Cross(Pedigree first, Pedigree second, Random random) => first with { Origin = "crossed" };

        public IEnumerable<Pedigree> Neighbours(Pedigree solution, Random random) => [];

        public void Evaluate(Pedigree solution, Span<double> values)
        {
            Seen.Add(solution);
            (values[0], values[1]) = (solution.Number, Math.Abs(3 - solution.Number));
        }
    }
}
