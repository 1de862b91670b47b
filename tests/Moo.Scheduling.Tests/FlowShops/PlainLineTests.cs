using Moo.Preferences;
using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.FlowShops;

public class PlainLineTests
{
    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_small_line_gives_the_front_of_brute_force(int seed)
    {
        var (line, random) = (RandomLine.Plain(seed, 1 + (seed % 7), 1 + (seed % 4)), new Random(seed));
        var chosen = Enumerable.Range(0, 6).OrderBy(_ => random.Next()).Take(1 + random.Next(4)).ToList();

        var result = await (line with { Objectives = [.. chosen.Select(i => RandomLine.Objectives[i])] })
            .SolveAsync(30_000);

        var all = Exhaustive.Arrangements(line.Orders.Length, line.Orders.Length)
            .Select(each => RandomLine.Values(line, each));
        Assert.Equal(Exhaustive.Front(all.Select(values => chosen.Select(i => values[i]))), result.Shown());
        Assert.All(result.Solutions, solution => Assert.Equal(
            solution.Sequence,
            solution.Operations.Where(operation => operation.Machine == "M1").Select(operation => operation.Order)));
        Assert.All(result.LowerBounds.Index(), bound =>
            Assert.InRange(bound.Item!.Value, 0, result.Front.Min(point => point[bound.Index])));
    }

    // Johnson (1954): first the orders that are quicker on M1, by that time; then the rest, by falling time on M2.
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(7)]
    public async Task Two_machines_get_the_makespan_of_Johnsons_rule(int seed)
    {
        var line = RandomLine.Plain(seed, 150, 2) with { Objectives = [Objective.Makespan] };
        decimal Time(int order, int machine) => line.Orders[order].Routing[machine].Options[0].Minutes;
        var johnson = Enumerable.Range(0, 150).OrderBy(i => Time(i, 0) < Time(i, 1) ? Time(i, 0) : 1000 - Time(i, 1));

        Assert.Equal(RandomLine.Values(line, johnson)[0], (await line.SolveAsync()).Best.Values[0]);
    }

    // A job shop ends at 12, by letting B overtake between M2 and M3. Either single sequence ends at 14.
    [Fact]
    public async Task No_order_overtakes_another_even_where_that_would_pay()
    {
        var shop = Shop(
            [new("M1"), new("M2"), new("M3"), new("M4")],
            Job("A", On("M1", 1), On("M2", 4), On("M3", 4), On("M4", 1)),
            Job("B", On("M1", 4), On("M2", 1), On("M3", 1), On("M4", 4)));

        var (free, line) = (await shop.SolveAsync(), await shop.AsLine().SolveAsync());

        Assert.Equal((12, 14), (free.Best.Values[0], line.Best.Values[0]));
        Assert.Contains("a flow shop has one sequence", Checker.Check(shop.AsLine(), free.Best.Operations)[0].Message);
    }

    // Each two orders share one machine, so no pair of them contradicts itself.
    [Fact]
    public void The_checker_finds_a_circle_among_orders_that_skip_machines()
    {
        var line = Shop(
            [new("M1"), new("M2"), new("M3")],
            Job("A", On("M1", 1), On("M3", 1)), Job("B", On("M1", 1), On("M2", 1)), Job("C", On("M2", 1), On("M3", 1)))
                .AsLine();

        Assert.Single(
            Checker.Check(line, Plan("A 1 M1 0 1, B 1 M1 1 2, B 2 M2 2 3, C 1 M2 3 4, C 2 M3 4 5, A 2 M3 5 6")));
        Assert.Empty(
            Checker.Check(line, Plan("C 1 M2 0 1, B 1 M1 0 1, A 1 M1 1 2, A 2 M3 3 4, B 2 M2 1 2, C 2 M3 1 2")));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(6)]
    public async Task Joined_lines_measure_one_sequence_on_each(int seed)
    {
        Problem Line(int number) =>
            RandomLine.Plain(number, 6, 3) with { Objectives = [Objective.Makespan, Objective.TotalTardiness] };
        var (first, second) = (Line(seed), Line(seed + 10));

        var result = await first.JoinedWith(second).SolveAsync(40_000);

        Assert.Equal(
            ["makespan", "total-tardiness", "makespan-2", "total-tardiness-2"],
            result.Objectives.Select(each => each.Name));
        var all = Exhaustive.Arrangements(6, 6)
            .Select(each => RandomLine.Values(first, each)[..2].Concat(RandomLine.Values(second, each)[..2]));
        Assert.Equal(Exhaustive.Front(all), result.Shown());
        Assert.All(result.Solutions, solution => Assert.Equal(18, solution.Operations.Length));
    }

    [Fact]
    public async Task A_twins_objectives_go_by_name_and_mix_with_any_other()
    {
        var (first, second) = (RandomLine.Plain(1, 5, 3), RandomLine.Plain(2, 5, 3));
        var joined = first.JoinedWith(second);

        var result = await (joined with { Objectives = Objective.Named(joined, "Max-Tardiness-2", "total-workload") })
            .SolveAsync(3000);

        Assert.Equal(
            Exhaustive.Arrangements(5, 5).Min(each => RandomLine.Values(second, each)[3]), result.Best.Values[0]);
        Assert.Equal(15, result.Best.Operations.Length);
        Assert.Contains(
            "Join the two again",
            await (joined with { Orders = [.. joined.Orders, joined.Orders[0] with { Id = "new" }] }).RefusalAsync());
    }

    [Fact]
    public async Task Joined_orders_of_the_same_names_are_matched_by_them()
    {
        var line = RandomLine.Plain(1, 6, 3) with { Objectives = [Objective.TotalTardiness] };

        var result = await line.JoinedWith(line with { Orders = [.. line.Orders.Reverse()] }).SolveAsync(3000);

        Assert.Equal(Assert.Single(result.Front)[0], result.Best.Values[1]);
    }

    [Theory]
    [InlineData(""" "B", "A" """, 0)]
    [InlineData(""" "A", "B" """, 1)]
    [InlineData(""" "B", "B" """, 1)]
    [InlineData(""" "B", "A", "C" """, 1)]
    public void A_saved_sequence_must_agree_with_its_operations(string sequence, int faults)
    {
        var line = Shop([new("M")], Job("A", On("M", 1)), Job("B", On("M", 2))).AsLine() with { PlainTimes = true };
        var saved = $$"""
            { "objectives": ["makespan"], "solutions": [{ "values": [3], "sequence": [{{sequence}}], "operations": [
              { "order": "B", "step": "1", "machine": "M", "start": 0, "end": 2 },
              { "order": "A", "step": "1", "machine": "M", "start": 2, "end": 3 }] }] }
            """;

        Assert.Equal(faults, SavedResult.Parse(System.Text.Encoding.UTF8.GetBytes(saved)).Check(line).Length);
    }

    [Fact]
    public void Only_plain_lines_of_one_size_can_be_joined()
    {
        var line = RandomLine.Plain(1, 5, 3);
        string Refusal(Problem other) => Assert.Throws<InvalidInputException>(() => line.JoinedWith(other)).Message;

        Assert.Contains(
            "number 6 and 3, but the first flow shop's 5 and 3", Refusal(RandomLine.Plain(1, 6, 3)));
        Assert.Contains("The other flow shop has calendars", Refusal(line.With(new MachineDown("M1", At(5), At(9)))));
        Assert.Contains("two flow shops or two layouts", Refusal(RandomLayout.Make(1, 5, 1)));
    }

    [Fact]
    public async Task The_same_seed_gives_the_same_result_on_several_threads()
    {
        var line = RandomLine.Plain(7, 60, 8) with { Objectives = [Objective.Makespan, Objective.TotalFlowTime] };

        var (first, again) = (await line.SolveAsync(150_000, threads: 3), await line.SolveAsync(150_000, threads: 3));

        Assert.Equal(first.Shown(), again.Shown());
        Assert.Equal(first.Best.Operations.Text(), again.Best.Operations.Text());
        Assert.Equal(150_000, first.Evaluations);
        Assert.NotEqual(first.Shown(), (await line.SolveAsync(150_000, threads: 3, seed: 2)).Shown());
    }

    [Fact]
    public async Task A_preference_draws_the_search_to_its_part_of_the_front()
    {
        static Problem Line(int seed) =>
            RandomLine.Plain(seed, 50, 10) with { Objectives = [Objective.Makespan, Objective.TotalFlowTime] };

        var problems = Enumerable.Range(0, 3).Select(i => Line((4 * i) + 1).JoinedWith(Line((4 * i) + 3)));

        Assert.InRange(await Steered.GainAsync(problems, 60_000), 0.02, 1);
    }

    [Theory]
    [InlineData("M1,M2", "M2", "routing[0].options", "has one machine")]
    [InlineData("M2", "M1", "routing[1].options", "from 'M2' back to 'M1'")]
    [InlineData("M1", "M1", "routing[1].options", "pass the machines once")]
    public void A_routing_must_follow_the_line(string first, string second, string path, string cause)
    {
        var order = Job("A", On(first, 1), On(second, 1));
        var line = Shop([new("M1"), new("M2")], order).AsLine();

        var faults = Validator.Validate(line with { Plant = line.Plant with { Products = [new("P", order.Routing)] } });

        Assert.Equal([$"plant.products[0].{path}", $"orders[0].{path}"], faults.Select(fault => fault.Path));
        Assert.All(faults, fault => Assert.Contains(cause, fault.Message));
    }

    [Fact]
    public async Task A_line_without_orders_has_an_empty_plan() =>
        Assert.Empty((await Shop([new("M")]).AsLine().SolveAsync()).Best.Operations);
}
