using Moo.Preferences;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Auto;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Search;

public class FrontTests
{
    // Fisher and Thompson (1963), 10 jobs on 10 machines.
    private const string Ft10 = """
        10 10
        0 29   1 78   2  9   3 36   4 49   5 11   6 62   7 56   8 44   9 21
        0 43   2 90   4 75   9 11   3 69   1 28   6 46   5 46   7 72   8 30
        1 91   0 85   3 39   2 74   8 90   5 10   7 12   6 89   9 45   4 33
        1 81   2 95   0 71   4 99   6  9   8 52   7 85   3 98   9 22   5 43
        2 14   0  6   1 22   5 61   3 26   4 69   8 21   7 49   9 72   6 53
        2 84   1  2   5 52   3 95   8 48   9 72   0 47   6 65   4  6   7 25
        1 46   0 37   3 61   2 13   6 32   5 21   9 32   8 89   7 30   4 55
        2 31   0 86   1 46   5 74   4 32   6 88   8 19   9 48   7 36   3 79
        0 76   1 69   3 76   5 51   2 85   9 11   6 40   7 89   4 26   8 74
        1 85   0 13   2 61   6  7   8 64   9 76   5 47   3 52   4 90   7 45
        """;

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 120)];

    public static TheoryData<int> FewSeeds { get; } = [.. Enumerable.Range(1, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_tiny_shop_gives_the_front_of_brute_force(int seed)
    {
        var problem = RandomShop.Make(
            seed, orders: 3 + (seed % 2), steps: 3 - (seed % 2), machines: 3, RandomShop.SomeObjectives(seed));

        await AssertTrueFrontAsync(problem);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task A_users_own_objective_is_traded_off_like_any_other(int seed)
    {
        var squares = new OwnObjective(
            "squared-completions", s =>
                Enumerable.Range(0, s.Orders.Length).Sum(o => Math.Pow(s.Placement(o, s.Steps(o).Length - 1).End, 2)));

        await AssertTrueFrontAsync(RandomShop.Make(seed, orders: 4, steps: 2, machines: 3, squares, Objective.Cost));
    }

    [Fact]
    public async Task Ft10_reaches_its_optimal_makespan() =>
        Assert.Equal(930, (await Inline.Parse(Ft10).SolveAsync(evaluations: 1_000_000)).Best.Values[0]);

    // Singer and Pinedo (1998) make each job due at 1.3 times its work, with weights 4, 4, 2, …, 2, 1, 1.
    [Fact]
    public async Task Ft10_with_due_dates_reaches_its_optimal_weighted_tardiness()
    {
        var shop = Inline.Parse(Ft10);
        var orders = shop.Orders.Select((order, j) => order with
        {
            Priority = j < 2 ? 4 : j < 8 ? 2 : 1,
            Due = shop.Now!.Value.AddMinutes((int)(1.3m * order.Routing.Sum(step => step.Options[0].Minutes))),
        });

        var result = await (shop with { Orders = [.. orders], Objectives = [Objective.WeightedTardiness] })
            .SolveAsync(2_000_000);

        Assert.Equal(1363, result.Best.Values[0]);
    }

    [Fact]
    public async Task A_preference_draws_the_search_to_where_it_points()
    {
        var (steered, blind) = (0.0, 0.0);
        for (var seed = 1; seed <= 4; seed++)
        {
            var problem = RandomShop.Make(
                seed,
                25,
                6,
                6,
                Objective.Makespan,
                Objective.TotalFlowTime,
                Objective.Cost,
                Objective.WorkloadVariance);
            var preference = new LexicographicPreference("cost", "total-flow-time");
            steered += (await (problem with { Preference = preference }).SolveAsync(100_000)).Best.Values[1];
            blind += (await problem.SolveAsync(100_000)).Front.MinBy(point => (point[2], point[1]))[1];
        }

        Assert.True(steered < blind, $"{steered} is not below {blind}");
    }

    // Meeting x and z weighs 5. Only x and y weigh more, and they can do without z.
    [Fact]
    public void The_regions_aimed_at_are_of_a_better_category()
    {
        ImmutableArray<Axis> axes = [.. "xyz".Select(name => new Axis(new($"{name}"), 0, 1, true, 1))];
        var model = new RmpPreference(new CriterionValues { ["x"] = 5, ["y"] = 5, ["z"] = 5 })
        {
            Weights = new() { ["x"] = 4, ["y"] = 2, ["z"] = 1 },
        };

        Assert.Equal([[5, 5, double.PositiveInfinity]], new RmpTargets(model, axes, new(1, 0)).Better([3, 9, 3]));
    }

    [Theory]
    [MemberData(nameof(FewSeeds))]
    public void They_are_the_loosest_regions_that_the_model_itself_ranks_higher(int seed)
    {
        var random = new Random(seed);
        ImmutableArray<Axis> axes = [.. "xyz".Select(name => new Axis(new($"{name}"), 0, 1, true, 1))];
        CriterionValues Each(Func<double> value) => new("xyz".ToDictionary(name => $"{name}", _ => value()));
        var model = new RmpPreference(Each(() => 2), Each(() => 1))
        {
            Weights = Each(() => random.Next(1, 4)),
            Order = seed % 2 == 0 ? [1, 2] : [2, 1],
        };
        double[] levels = [1, 2, 3];
        var regions = (from x in levels from y in levels from z in levels select new[] { x, y, z }).ToList();
        var ranking = model.Rank(axes.Criteria(), regions);
        var present = ranking[random.Next(ranking.Length)];
        var better = ranking.Where(place => place.Category > present.Category).Select(p => regions[p.Index]).ToList();

        var targets = new RmpTargets(model, axes, new(seed, 0)).Better(regions[present.Index]);

        Assert.Equal(
            better.Where(
                one => !better.Exists(other => Dominance.Dominates(one, other))).Select(BruteForce.Show).Order(),
            targets.Select(target => BruteForce.Show(target.Select(level => Math.Min(level, 3)))).Order());
    }

    private static async Task AssertTrueFrontAsync(Problem problem)
    {
        var result = await problem.SolveAsync(evaluations: 40_000);

        Assert.Equal(new BruteForce(problem).Front(), result.Front.Select(point => BruteForce.Show(point)).Order());
        Assert.Equal(result.Front.Length, result.Solutions.Length);
        Assert.All(result.Solutions, solution =>
            Assert.Empty(Checker.Check(problem, solution.Operations, solution.Values)));
        Assert.All(result.LowerBounds.Index(), bound =>
            Assert.False(bound.Item > result.Front.Min(point => point[bound.Index])));
    }
}
