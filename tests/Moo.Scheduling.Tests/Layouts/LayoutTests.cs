using Moo.Preferences;
using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.Layouts;

public class LayoutTests
{
    private static readonly ImmutableArray<Location> Aisle =
        [new("a", 0, 0), new("b", 10, 0), new("c", 20, 0), new("d", 50, 0)];

    private static readonly Layout Chain = new(
        [new("dock", "a"), new("saw"), new("mill")],
        Aisle,
        [new("parts", new("dock", "mill", 5), new("mill", "saw", 2))]);

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_small_layout_gives_the_front_of_brute_force(int seed)
    {
        var problem = RandomLayout.Make(
            seed, 1 + (seed % 7), 1 + (seed % 4), seed % 8 == 0 ? 1e6 : 20, seed % 6 == 5 ? 0.1 : 1);

        var result = await problem.SolveAsync(100_000);

        var all = RandomLayout.Assignments(problem.Plant.Layout!).Select(each => RandomLayout.Costs(problem, each));
        Assert.Equal(Exhaustive.Front(all), result.Shown());
        Assert.All(result.Solutions, solution =>
            Assert.Equal(RandomLayout.Costs(problem, solution.Assignment), solution.Values));
        Assert.All(result.LowerBounds.Index(), bound =>
            Assert.InRange(bound.Item!.Value, 0, result.Front.Min(point => point[bound.Index])));
    }

    // The mill goes beside the dock, and the saw beside the mill: 5 × 10 + 2 × 10. The far location stays empty.
    [Fact]
    public async Task Facilities_take_the_best_of_the_locations_around_a_fixed_one()
    {
        var result = await new Problem(Chain).SolveAsync();

        Assert.Equal(("parts", 70, true), (result.Objectives[0].Name, result.Best.Values[0], result.Proven));
        Assert.Equal([1, 3, 2], result.Best.Assignment.ToArray());
        Assert.Equal([new("dock", "a"), new("saw", "c"), new("mill", "b")], result.Best.Facilities.ToArray());
    }

    [Theory]
    [InlineData(Metric.Rectilinear, 14)]
    [InlineData(Metric.Euclidean, 10)]
    public async Task Coordinates_give_distances_by_the_metric(Metric metric, double cost)
    {
        var layout = new Layout(
            [new("A"), new("B")], [new("1", -1, 1), new("2", 2, 5)], [new("f", new Link("A", "B", 2))]);

        Assert.Equal(cost, (await new Problem(layout with { Metric = metric }).SolveAsync()).Best.Values[0]);
    }

    // 3·10⁹ × 10⁹ + 2·10⁹ × 2·10⁹, where the other way round gives 8·10¹⁸.
    [Fact]
    public async Task Costs_that_fill_64_bits_do_not_wrap()
    {
        var layout = new Layout(
            [new("A"), new("B")], [new("1"), new("2")], [new("f") { Matrix = [[0, 3e9], [2e9, 0]] }]);

        var result = await new Problem(layout with { Distances = [[0, 2e9], [1e9, 0]] }).SolveAsync(100);

        Assert.Equal((7e18, 2), (result.Best.Values[0], result.Best.Assignment[0]));
    }

    // The large amount goes no distance, so the cost is the small one times 9.
    [Theory]
    [InlineData(1e6)]
    [InlineData(1e12)]
    [InlineData(1e15)]
    public async Task A_large_amount_does_not_blur_a_small_one(double large)
    {
        var flow = new Flow("f") { Matrix = [[0, large], [0.001, 0]] };
        var layout = new Layout([new("A"), new("B")], [new("1"), new("2")], [flow]) { Distances = [[0, 0], [9, 0]] };

        var result = await new Problem(layout).SolveAsync(100);

        Assert.Equal((0.009, true), (result.Best.Values[0], result.Proven));
        Assert.Equal([1, 2], result.Best.Assignment.ToArray());
    }

    // X sends its 6 units from the saw to the lathe or the mill, and on to Y's first step. The cancelled order moves
    // nothing.
    [Theory]
    [InlineData(Traffic.Units, null, (3 * 10) + (3 * 20) + (3 * 40) + (3 * 30))]
    [InlineData(Traffic.Orders, null, (10 + 20 + 40 + 30) / 2)]
    [InlineData(Traffic.Units, "mill", (6 * 20) + (6 * 30))]
    public void Flows_follow_a_job_shops_routings_and_orders(Traffic traffic, string? planned, double cost)
    {
        var shop = Shop(
            [new("saw"), new("lathe"), new("mill"), new("bench")],
            Job("X", On("saw", 1), On("lathe,mill", 1)) with { Quantity = 6 },
            Job("Y", On("bench", 1)) with { After = ["X"] },
            Job("Z", On("saw", 1), On("bench", 1)) with { Cancelled = true });
        var problem = shop with
        {
            Plant = shop.Plant with { Layout = new([], Aisle, [new("moves") { Routings = traffic }]) },
            Previous = planned is null ? [] : Plan($"X 2 {planned} 1 2"),
            Objectives = [],
        };

        Assert.Empty(Checker.CheckLayout(problem, [1, 2, 3, 4], [cost]));
    }

    [Theory]
    [InlineData("1 3", 70, "assignment: There are 2 locations for 3 facilities")]
    [InlineData("1 3 5", 70, "assignment[2]: Facility 'mill' is at 5, but locations count from 1 to 4")]
    [InlineData("1 2 2", 50, "assignment[2]: Facility 'mill' shares location 2 with 'saw'")]
    [InlineData("3 1 2", 70, "assignment[0]: Facility 'dock' is fixed at location 1, not 3")]
    [InlineData("1 3 2", 71, "values[0]: parts is 70, not 71")]
    public void The_checker_names_what_is_wrong(string assignment, double value, string fault) =>
        Assert.StartsWith(
            fault,
            Assert.Single(Checker.CheckLayout(new(Chain), [.. assignment.Split(' ').Select(int.Parse)], [value]))
                .ToString());

    [Fact]
    public async Task A_joined_layout_brings_its_flows_but_not_its_distances()
    {
        var (first, second, third) =
            (RandomLayout.Make(3, 6, 1), RandomLayout.Make(9, 6, 1), RandomLayout.Make(12, 6, 1));
        var joined = first.JoinedWith(second).JoinedWith(third);
        var flows = new[] { first, second, third }.Select(each => each.Plant.Layout!.Flows[0]);
        var meant = new Problem(first.Plant.Layout! with { Flows = [.. flows] });

        var result = await joined.SolveAsync(30_000);

        Assert.Equal(["flow-1", "flow-2", "flow-3"], result.Objectives.Select(objective => objective.Name));
        Assert.Equal(
            Exhaustive.Front(
                RandomLayout.Assignments(meant.Plant.Layout!).Select(each => RandomLayout.Costs(meant, each))),
            result.Shown());
        Assert.Contains("same size", Assert.Throws<InvalidInputException>(() => first.JoinedWith(new(Chain))).Message);
    }

    [Fact]
    public void Joined_facilities_of_the_same_names_are_matched_by_them()
    {
        var reversed = Chain with { Facilities = [.. Chain.Facilities.Reverse()] };

        var joined = new Problem(Chain).JoinedWith(new(reversed));

        Assert.Equal(["parts", "flow-2"], joined.Objectives.Select(objective => objective.Name));
        Assert.Empty(Checker.CheckLayout(joined, [1, 3, 2], [70, 70]));
    }

    [Fact]
    public async Task The_same_seed_gives_the_same_result_and_an_earlier_one_is_a_start()
    {
        var problem = RandomLayout.Make(5, 30, 2, unit: 0.1);

        var (first, again) =
            (await problem.SolveAsync(60_000, threads: 3), await problem.SolveAsync(60_000, threads: 3));
        var resumed = await new Solver().SolveAsync(problem, new() { Evaluations = 1, StartFrom = [first.Best] });

        Assert.Equal(first.Shown(), again.Shown());
        Assert.Equal(first.Best.Assignment.ToArray(), again.Best.Assignment.ToArray());
        Assert.Equal(first.Best.Assignment.ToArray(), resumed.Best.Assignment.ToArray());
    }

    [Fact]
    public async Task A_preference_draws_the_search_to_its_part_of_the_front()
    {
        var problems = Enumerable.Range(1, 3).Select(seed => RandomLayout.Make(2 * seed, 30, flows: 4));

        Assert.InRange(await Steered.GainAsync(problems, 30_000), 0.01, 1);
    }

    [Fact]
    public async Task Schedules_and_layouts_do_not_take_each_others_objectives_or_questions()
    {
        var layout = new Problem(Chain) { Now = Now };

        Assert.Contains(
            "'makespan' is no objective of this problem",
            await (layout with { Objectives = [Objective.Makespan] }).RefusalAsync());
        Assert.Contains(
            "only a layout has those", await (Shop([new("M")]) with { Objectives = [Chain.Flows[0]] }).RefusalAsync());
        Assert.Contains(
            "no schedule",
            Assert.Throws<InvalidInputException>(() => Promiser.Promise(layout, [], new("A", "P"))).Message);
        Assert.Contains("no schedule", Assert.Throws<InvalidInputException>(() => Checker.Check(layout, [])).Message);
        Assert.Contains(
            "no layout", Assert.Throws<InvalidInputException>(() => Checker.CheckLayout(Shop([new("M")]), [])).Message);
    }
}
