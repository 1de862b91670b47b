using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.Factories;

/// <summary>Changeovers, crews, waits and orders after orders.</summary>
public class ChangeoverTests
{
    [Fact]
    public async Task A_changeover_needs_open_time()
    {
        var machine = new Machine("M") { Changeovers = [new("A", "B", 2)] };
        var problem = Shop([machine], Job("A", On("M", 4)), Job("B", On("M", 3)) with { After = ["A"] })
            .With(new MachineDown("M", At(4), At(6)));

        Assert.Equal("A 1 M 0 4, B 1 M 8 11 6 8", await problem.BestAsync());
    }

    [Theory]
    [InlineData("blue", "blue 1 M 5 8 0 5")]
    [InlineData("red", "red 1 M 0 3")]
    public async Task A_machine_begins_in_its_family(string order, string plan) =>
        Assert.Equal(plan, await Shop(
            [new("M") { Family = "red", Changeovers = [new("red", "blue", 5)] }], Job(order, On("M", 3))).BestAsync());

    [Fact]
    public async Task A_changeover_is_done_before_the_part_arrives() =>
        Assert.Equal(
            "A 1 M 10 13 0 4",
            await Shop([Changing("M", 4)], Job("A", On("M", 3)) with { Release = At(10) }).BestAsync());

    [Fact]
    public async Task No_triangle_inequality_is_assumed()
    {
        var machine = new Machine("M") { Changeovers = [new("*", "*", 10), new("A", "B", 1), new("B", "C", 1)] };

        var plan = await Shop([machine], Job("C", On("M", 1)), Job("B", On("M", 1)), Job("A", On("M", 1))).BestAsync();

        Assert.Equal("A 1 M 0 1, B 1 M 2 3 1 2, C 1 M 4 5 3 4", plan);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 2)]
    [InlineData(2, 3)]
    [InlineData(3, 4)]
    [InlineData(4, 0)]
    public async Task The_most_exact_rule_applies(int dropped, int minutes)
    {
        ChangeoverRule[] rules = [new("red", "A", 1), new("red", "*", 2), new("*", "A", 2.5m), new("*", "*", 4)];
        var problem = Shop(
            [new("M") { Family = "red", Changeovers = [.. rules[dropped..].Reverse()] }], Job("A", On("M", 1)));

        Assert.Equal(1 + minutes, (await problem.SolveAsync()).Best.Values[0]);
    }

    // The machine can go round the ring in one minute a step, and the rules are too sparse for a matrix.
    [Fact]
    public async Task Each_order_may_be_a_family_of_its_own()
    {
        var ring = Enumerable.Range(0, 60)
            .Select(i => new ChangeoverRule($"{i}", $"{i + 1}", 1))
            .Append(new("*", "*", 50));
        var problem = Shop(
            [new("M") { Family = "0", Changeovers = [.. ring] }],
            [.. Enumerable.Range(1, 8).Select(i => Job($"{9 - i}", On("M", 1)))]);

        Assert.Equal(16, (await problem.SolveAsync()).Best.Values[0]);
    }

    [Theory]
    [InlineData(1, 9)]
    [InlineData(2, 7)]
    public async Task Machines_share_their_setters(int setters, int makespan)
    {
        var problem = Shop(
            [Changing("M", 2, "setters"), Changing("N", 2, "setters")], Job("A", On("M", 5)), Job("B", On("N", 5)));

        Assert.Equal(makespan, (await problem.With(new Crew("setters", setters)).SolveAsync()).Best.Values[0]);
    }

    // The setter prepares N for the second step while M is still down, before the changeover for the first step.
    [Fact]
    public async Task A_later_steps_changeover_may_take_its_turn_first()
    {
        var problem = Shop(
            [Changing("M", 2, "setters"), Changing("N", 10, "setters")], Job("A", On("M", 1), On("N", 1)))
            .With(new Crew("setters"))
            .With(new MachineDown("M", At(0), At(20)));

        Assert.Equal("A 1 M 22 23 20 22, A 2 N 23 24 0 10", await problem.BestAsync());
    }

    // While A pauses over M's downtime it keeps the welder, so B cannot use that time.
    [Fact]
    public async Task A_crew_member_stays_with_a_paused_step()
    {
        var (a, b) = (Job("A", On("M", 4) with { Crew = "welders" }), Job("B", On("N", 3) with { Crew = "welders" }));
        var problem = Shop([new("M"), new("N")], a, b)
            .With(new Crew("welders"))
            .With(new MachineDown("M", At(2), At(6)));

        Assert.Equal("A 1 M 0 8, B 1 N 8 11", await problem.With(new Pin("A", "1", "M", At(0))).BestAsync());
    }

    [Fact]
    public async Task An_assembly_starts_when_its_parts_are_complete()
    {
        var problem = Shop(
            [new("M"), new("N"), new("O")],
            Job("C", On("O", 2)) with { After = ["A", "B"] },
            Job("A", On("M", 3)),
            Job("B", On("N", 5)));

        Assert.EndsWith("C 1 O 5 7", await problem.BestAsync());
    }

    // The wait runs through the downtime, leaves the machine to B, and counts towards A's completion.
    [Fact]
    public async Task A_wait_is_clock_time_with_the_machine_free()
    {
        var problem = Shop(
            [new("M")],
            Job("A", On("M", 2) with { WaitMinutes = 10 }, On("M", 1) with { WaitMinutes = 4 }),
            Job("B", On("M", 3)));

        var best = (await problem.With(new MachineDown("M", At(6), At(11))).SolveAsync()).Best;

        Assert.Equal(("A 1 M 0 2, B 1 M 2 5, A 2 M 12 13", 17), (best.Operations.Text(), best.Values[0]));
    }

    [Fact]
    public async Task A_step_of_no_duration_needs_no_machine_time_and_no_changeover() =>
        Assert.Equal(
            "A 1 M 0 0",
            await Shop([Changing("M", 5)], Job("A", On("M", 0))).With(new MachineDown("M", At(0))).BestAsync());

    [Fact]
    public async Task A_circle_of_orders_is_named()
    {
        Order Waiting(string id, string after) => Job(id, On("M", 1)) with { After = [after] };

        var refusal = await Shop([new("M")], Waiting("D", "A"), Waiting("A", "B"), Waiting("B", "C"), Waiting("C", "A"))
            .RefusalAsync();

        Assert.Equal(
            "orders[0].after: Orders 'A', 'B', 'C' wait for each other in a circle. Take one out of an 'after'.",
            refusal);
    }

    [Fact]
    public async Task A_very_long_chain_of_orders_is_planned()
    {
        var orders = Enumerable.Range(0, 20_000)
            .Select(i => Job($"{i}", On("M", 1)) with { After = i < 19_999 ? [$"{i + 1}"] : [] });

        Assert.Equal(20_000, (await Shop([new("M")], [.. orders]).SolveAsync(10)).Best.Operations[^1].End.Minute());
    }

    [Fact]
    public async Task An_order_after_a_cancelled_one_is_listed_and_after_an_unknown_one_refused()
    {
        var follower = Job("B", On("M", 1)) with { After = ["A"] };

        var result = await Shop([new("M")], new("A") { Cancelled = true }, follower).SolveAsync();

        Assert.Contains("'A', which is cancelled", Assert.Single(result.Unscheduled).Reason);
        Assert.StartsWith(
            "orders[0].after[0]: There is no order 'A'.", await Shop([new("M")], follower).RefusalAsync());
    }

    [Fact]
    public async Task Waits_and_changeovers_count_towards_the_limit_of_work()
    {
        var waits = Shop(
            [new("M")], [.. Enumerable.Range(0, 3).Select(i => Job($"{i}", On("M", 1) with { WaitMinutes = 1e9m }))]);
        var changes = Shop(
            [Changing("M", 300_000_000)], [.. Enumerable.Range(0, 10).Select(i => Job($"{i}", On("M", 1)))]);

        Assert.Contains("more than the limit", await waits.RefusalAsync());
        Assert.Contains("more than the limit", await changes.RefusalAsync());
    }

    private static Machine Changing(string id, int minutes, string? crew = null) =>
        new(id) { Family = "other", Changeovers = [new("*", "*", minutes)], ChangeoverCrew = crew };
}
