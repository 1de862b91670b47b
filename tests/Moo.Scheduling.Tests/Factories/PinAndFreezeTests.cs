using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.Factories;

public class PinAndFreezeTests
{
    private static readonly Problem Two = Shop([new("M"), new("N")], Job("A", On("M,N", 5)), Job("B", On("M,N", 5)));

    [Fact]
    public async Task Pins_keep_their_machines() =>
        Assert.Equal(10, (await Two.With(new Pin("A", "1", "N"), new Pin("B", "1", "N")).SolveAsync()).Best.Values[0]);

    [Fact]
    public async Task Work_goes_before_a_pin_only_if_the_changeover_back_fits()
    {
        var machine = new Machine("M") { Changeovers = [new("*", "P", 3)] };
        var problem = Shop([machine], Job("P", On("M", 5)), Job("A", On("M", 8)), Job("B", On("M", 7)));

        Assert.Equal(
            "B 1 M 0 7, P 1 M 10 15 7 10, A 1 M 15 23", await problem.With(new Pin("P", "1", "M", At(10))).BestAsync());
    }

    // Only if B's first step goes first on M, though it is due later, can both pins be kept.
    [Fact]
    public async Task The_steps_before_a_pin_are_done_in_time()
    {
        var machine = new Machine("M") { Changeovers = [new("A", "B", 20)] };
        var problem = Shop([machine, new("N")], Job("A", On("M", 2), On("N", 1)), Job("B", On("M", 2), On("N", 1)));

        var plan = await problem.With(new Pin("A", "2", "N", At(4)), new Pin("B", "2", "N", At(9))).BestAsync();

        Assert.Equal("B 1 M 0 2, A 1 M 2 4, A 2 N 4 5, B 2 N 9 10", plan);
    }

    [Fact]
    public async Task Other_work_goes_between_pins_if_only_that_shortens_their_changeover_enough()
    {
        var machine = new Machine("M") { Changeovers = [new("A", "C", 10)] };
        var problem = Shop(
            [machine], Job("A", On("M", 1)), Job("B", On("M", 1)), Job("C", On("M", 1)), Job("D", On("M", 9)));

        Assert.StartsWith(
            "A 1 M 0 1, B 1 M 1 2, C 1 M 3 4",
            await problem.With(new Pin("A", "1", "M", At(0)), new Pin("C", "1", "M", At(3))).BestAsync());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task When_everything_is_pinned_the_solve_returns_at_once(int seed)
    {
        var problem = new RandomFactory(seed).Make(60, 4, 6, Objective.TotalTardiness, Objective.ChangeoverTime);
        var plan = (await problem.SolveAsync()).Best;

        var result = await problem.With(
            [.. plan.Operations.Select(op => new Pin(op.Order, op.Step, op.Machine, op.Start))])
            .SolveAsync(long.MaxValue);

        Assert.True(result is { Proven: true, Evaluations: <= 4 });
        Assert.Equal(plan.Values.AsEnumerable(), result.Best.Values);
    }

    [Fact]
    public async Task Pins_that_overlap_are_both_named() =>
        Assert.Matches(
            @"^pins\[1\]: The pin of order 'B', step '1' on 'M' at .*T00:03.* "
            + "overlaps the pin of order 'A', step '1' on 'M' at .*T00:00",
            await Two.With(new Pin("A", "1", "M", At(0)), new Pin("B", "1", "M", At(3))).RefusalAsync());

    [Theory]
    [InlineData("1", -1, "in the past")]
    [InlineData("1", 1, "its order is not ready until 2027-03-22T00:02")]
    [InlineData("1", 25, "closed or down")]
    [InlineData("1", 18, "not resumable")]
    [InlineData("1", 3, "no time was found for its changeover after the machine's present family")]
    [InlineData("2", 6, "must wait for order 'A', step '1'")]
    [InlineData("2", 52, "all of crew 'welders' is then taken, by order 'W', step '1'")]
    public async Task A_pin_that_cannot_be_kept_is_refused_with_the_cause(string step, int start, string cause)
    {
        var a = Job(
            "A", On("M", 5) with { Resumable = false }, On("N", 1) with { Crew = "welders" }) with
        { Release = At(2) };
        var problem = Shop(
            [new("M") { Family = "red", Changeovers = [new("*", "*", 4)] }, new("N"), new("O")],
            a,
            Job("W", On("O", 5) with { Crew = "welders" }))
            .With(new Crew("welders"))
            .With(new MachineDown("M", At(20), At(30)))
            .With(new Pin("W", "1", "O", At(50)), new Pin("A", step, step == "1" ? "M" : "N", At(start)));

        Assert.Matches($@"^pins\[1\]: The pin of order 'A'.*{cause}", await problem.RefusalAsync());
    }

    [Fact]
    public async Task A_start_takes_the_place_of_a_pin() =>
        Assert.StartsWith("A 1 N -1 4", await Two.With(new Pin("A", "1", "M", At(-9)))
            .With(new OperationStarted("A", "1", "N", At(-1)))
            .BestAsync());

    // Shortest first would be best: R, C, B, A.
    [Theory]
    [InlineData(0, "R C B A")]
    [InlineData(1, "A R C B")]
    [InlineData(9, "A R C B")]
    [InlineData(10, "A B R C")]
    [InlineData(99, "A B C R")]
    public async Task Frozen_steps_keep_their_place_ahead_of_the_rest(int freeze, string sequence)
    {
        var problem = Shop(
            [new("M")], Job("A", On("M", 9)), Job("B", On("M", 5)), Job("C", On("M", 3)), Job("R", On("M", 1))) with
        {
            Objectives = [Objective.TotalFlowTime],
            Previous = Plan("C 1 M 14 17, A 1 M 0 9, B 1 M 9 14"),
            FreezeMinutes = freeze,
        };

        Assert.Equal(sequence, string.Join(' ', (await problem.SolveAsync()).Best.Operations.Select(op => op.Order)));
    }

    [Fact]
    public async Task Frozen_steps_wait_for_a_repair_but_leave_a_machine_that_is_lost()
    {
        var frozen = Two with { Previous = Plan("A 1 M 0 5, B 1 M 5 10"), FreezeMinutes = 60 };

        Assert.Equal(
            "A 1 M 100 105, B 1 M 105 110", await frozen.With(new MachineDown("M", At(0), At(100))).BestAsync());
        Assert.DoesNotContain("M", await frozen.With(new MachineDown("M", At(0))).BestAsync());
        Assert.DoesNotContain("N", await frozen.With(new MachineDown("M", Now.AddMonths(1))).BestAsync());
    }

    [Fact]
    public async Task A_distant_pin_does_not_draw_its_order_ahead_of_the_previous_plan()
    {
        const string Previous = "A 1 M 0 5, B 1 M 5 10, C 1 M 10 15, C 2 M 90 95";
        var problem = Shop([new("M")], Job("A", On("M", 5)), Job("B", On("M", 5)), Job("C", On("M", 5), On("M", 5)))
            .With(new Pin("C", "2", "M", At(90)));

        var first = await (problem with { Previous = Plan(Previous), FreezeMinutes = 1 }).SolveAsync(evaluations: 1);

        Assert.Equal(Previous, first.Best.Operations.Text());
    }

    [Fact]
    public async Task A_step_is_frozen_from_its_changeover_on()
    {
        var problem = Shop(
            [new("M") { Family = "B", Changeovers = [new("B", "A", 30)] }], Job("A", On("M", 5)), Job("B", On("M", 5)));

        Assert.StartsWith(
            "A 1 M 30 35",
            await (problem with { Previous = Plan("A 1 M 30 35 0 30"), FreezeMinutes = 10 }).BestAsync());
    }

    [Fact]
    public async Task A_frozen_sequence_gives_way_to_orders_that_have_changed()
    {
        var problem = Two with
        {
            Orders = [Two.Orders[0] with { After = ["B"] }, Two.Orders[1]],
            Previous =
            Plan("A 1 M 0 5, B 1 M 5 10"),
            FreezeMinutes = 60
        };

        Assert.EndsWith("A 1 M 5 10", await problem.BestAsync());
    }

    // Moving the last of three changes only itself. A new order, and one that is gone, count for nothing.
    [Fact]
    public async Task Plan_changes_are_traded_against_the_other_objectives()
    {
        var problem = Two with
        {
            Orders = [.. Two.Orders, Job("C", On("M,N", 5)), Job("New", On("M", 1))],
            Previous = Plan("A 1 M 0 5, Gone 1 M 5 6, B 1 M 6 11, C 1 M 11 16"),
            Objectives = [Objective.PlanChanges, Objective.Makespan],
        };

        Assert.Equal([[0, 16], [1, 11], [2, 10]], (await problem.SolveAsync()).Front.Select(point => point.ToArray()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_replan_starts_from_the_last_plans(bool plain)
    {
        var problem = plain
            ? RandomShop.Make(1, 20, 5, 5, Objective.Makespan)
            : new RandomFactory(1).Make(40, 4, 5, Objective.Makespan);
        var earlier = await problem.SolveAsync(50_000);

        var fromPrevious = await (problem with { Previous = earlier.Best.Operations }).SolveAsync(evaluations: 1);
        var fromResult = await new Solver().SolveAsync(
            problem, new() { Evaluations = 1, StartFrom = earlier.Solutions });

        Assert.True((await problem.SolveAsync(evaluations: 1)).Best.Values[0] > earlier.Best.Values[0]);
        Assert.All([fromPrevious, fromResult], result =>
            Assert.InRange(result.Best.Values[0], 0, earlier.Best.Values[0]));
    }
}
