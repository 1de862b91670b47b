using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.Factories;

/// <summary>
/// Each replans at minute 4, where A's first step takes 10 on M or N and its second 2 on N, and B takes 3 on M.
/// </summary>
public class EventTests
{
    private static readonly Order A = Job("A", On("M,N", 10), On("N", 2));
    private static readonly Order B = Job("B", On("M", 3));
    private static readonly Problem Replan = Shop([new("M"), new("N")], A, B) with { Now = At(4) };
    private static readonly OperationStarted Started = new("A", "1", "M", At(0));

    [Fact]
    public async Task Running_work_keeps_its_machine_and_start() =>
        Assert.Equal("A 1 M 0 10, A 2 N 10 12, B 1 M 10 13", await Replan.With(Started).BestAsync());

    [Fact]
    public async Task Finished_work_leaves_the_plan_and_nothing_starts_before_now() =>
        Assert.Equal(
            "A 2 N 4 6, B 1 M 4 7", await Replan.With(Started, new OperationFinished("A", "1", At(3))).BestAsync());

    [Fact]
    public async Task A_breakdown_pauses_a_running_step() =>
        Assert.StartsWith("A 1 M 0 15,", await Replan.With(Started, new MachineDown("M", At(3), At(8))).BestAsync());

    [Fact]
    public async Task A_breakdown_spoils_a_running_step_that_cannot_pause()
    {
        var problem = Replan with { Orders = [Job("A", On("M", 10) with { Resumable = false })] };

        Assert.Equal("A 1 M 0 18", await problem.With(Started, new MachineDown("M", At(3), At(8))).BestAsync());
    }

    [Fact]
    public async Task A_breakdown_without_end_holds_orders_until_the_machine_is_up()
    {
        var down = Replan.With(Started, new MachineDown("M", At(3)));

        var result = await down.SolveAsync();

        Assert.Empty(result.Best.Operations);
        Assert.Matches(
            "has started, but cannot end. Machine 'M' is down from 2027-03-22T00:03", result.Unscheduled[0].Reason);
        Assert.Equal("B", result.Unscheduled[1].Order);
        Assert.StartsWith("A 1 M 0 11,", await down.With([new MachineUp("M", At(4)), .. down.Events]).BestAsync());
    }

    [Fact]
    public async Task The_running_step_of_an_unscheduled_order_still_holds_its_machine_and_crew()
    {
        var (a, c) =
            (Job("A", On("M", 10) with { Crew = "crew" }, On("N", 2)), Job("C", On("O", 1) with { Crew = "crew" }));
        var problem = (Shop([new("M"), new("N"), new("O")], a, B, c) with { Now = At(4) })
            .With(new Crew("crew"))
            .With(Started, new MachineDown("N", At(3)));

        Assert.Equal("B 1 M 10 13, C 1 O 10 11", await problem.BestAsync());
        Assert.Equal(2, Checker.Check(problem, Plan("B 1 M 4 7, C 1 O 4 5"), unscheduled: [new("A", "")]).Length);
    }

    [Fact]
    public async Task An_end_that_is_reported_late_does_not_end_the_step_that_is_running() =>
        Assert.Equal(
            "A 1 M 0 10, A 2 N 10 12", await Replan.With(Started, new OperationFinished("B", "1", At(1))).BestAsync());

    [Fact]
    public async Task A_report_that_is_dated_far_ahead_is_refused() =>
        Assert.StartsWith(
            "events[0].at: The report is dated more than",
            await Replan.With(Started with { At = Now.AddMonths(1) }).RefusalAsync());

    [Fact]
    public async Task A_downtime_of_many_years_is_waited_out()
    {
        var problem = Shop([new("M") { Calendar = "days" }], Job("B", On("M", 3) with { Resumable = false }))
            .With(Daily("days", (0, 60)));

        Assert.Equal(
            Now.AddYears(30),
            (await problem.With(new MachineDown("M", Now, Now.AddYears(30))).SolveAsync()).Best.Operations[0].Start);
    }

    [Fact]
    public async Task A_machine_that_is_up_early_ends_its_downtime_but_not_a_later_one()
    {
        PlantEvent[] events =
            [new MachineDown("M", At(0), At(100)), new MachineUp("M", At(5)), new MachineDown("M", At(6), At(20))];

        Assert.Equal("B 1 M 5 22", await (Replan with { Orders = [B] }).With(events).BestAsync());
    }

    // M has 10 minutes left. F could use them, but has another machine, and Y is the less important of the rest.
    [Fact]
    public async Task The_last_minutes_of_a_machine_go_to_the_important_orders_that_need_it()
    {
        Order[] orders = [Job("F", On("M,N", 4)), Job(
            "Y", On("M", 5)), Job("X", On("M", 6)) with { Priority = 2 }, Job("Z", On("M", 4)) with { Priority = 2 }];

        var result = await Shop([new("M"), new("N")], orders).With(new MachineDown("M", At(10))).SolveAsync();

        Assert.Equal(("Y", 10), (Assert.Single(result.Unscheduled).Order, result.Best.Values[0]));
    }

    [Fact]
    public async Task A_step_that_overruns_is_given_one_more_minute() =>
        Assert.Equal(
            "A 1 M 0 31, A 2 N 31 33, B 1 M 31 34", await (Replan with { Now = At(30) }).With(Started).BestAsync());

    [Fact]
    public async Task Events_count_by_their_times_in_any_order()
    {
        PlantEvent[] events =
        [
            Started, new MachineDown("N", At(1)), new OperationFinished("A", "1", At(2)), new MachineUp("N", At(3)),
            new OperationStarted("A", "2", "N", At(3)), Started,
        ];

        foreach (var seed in Enumerable.Range(0, 10))
        {
            new Random(seed).Shuffle(events);
            Assert.Equal("A 2 N 3 5, B 1 M 4 7", await Replan.With(events).BestAsync());
        }
    }

    [Fact]
    public async Task A_missing_end_is_inferred_from_what_started_next_and_noted()
    {
        var result = await Replan.With(Started, new OperationStarted("B", "1", "M", At(3))).SolveAsync();

        Assert.Equal("B 1 M 3 6, A 2 N 4 6", result.Best.Operations.Text());
        Assert.StartsWith("No end was reported for order 'A', step '1'.", Assert.Single(result.Notes));
        Assert.Equal("A 2 N 3 5, B 1 M 4 7", await Replan.With(new OperationStarted("A", "2", "N", At(3))).BestAsync());
    }

    [Fact]
    public async Task Two_steps_that_start_together_on_a_machine_are_both_named() =>
        Assert.Matches(
            "'A', step '1' and order 'B', step '1' start on 'M'",
            await Replan.With(Started, Started with { Order = "B" }).RefusalAsync());

    [Fact]
    public async Task An_event_of_a_cancelled_order_leaves_its_machine_free() =>
        Assert.Equal(
            "B 1 M 4 7", await (Replan with { Orders = [new("A") { Cancelled = true }, B] }).With(Started).BestAsync());

    [Theory]
    [InlineData("AA", "1", "M", "events[0].order: There is no order 'AA'. Did you mean 'A'?")]
    [InlineData("A", "3", "M", "events[0].step: Order 'A' has no step '3'.")]
    [InlineData("A", "2", "M", "events[0].machine: 'M' cannot run order 'A', step '2'. Use one of: 'N'.")]
    public async Task An_event_that_fits_nothing_is_refused(string order, string step, string machine, string fault) =>
        Assert.StartsWith(fault, await Replan.With(new OperationStarted(order, step, machine, At(0))).RefusalAsync());

    [Fact]
    public async Task The_wait_after_finished_work_holds_the_next_step_and_the_next_order()
    {
        var problem = Replan with
        {
            Orders = [Job("A", On("M", 1) with { WaitMinutes = 7 }, On("M", 1)), Job(
                "P", On("N", 1) with { WaitMinutes = 9 }), Job("Q", On("N", 1)) with { After = ["P"] }],
        };

        var plan = await problem.With(new OperationFinished("A", "1", At(1)), new OperationFinished("P", "1", At(2)))
            .BestAsync();

        Assert.Equal("A 2 M 8 9, Q 1 N 11 12", plan);
    }

    [Fact]
    public async Task A_machine_keeps_the_family_of_what_it_ran_last()
    {
        var machine = new Machine("M") { Family = "red", Changeovers = [new("red", "*", 50), new("A", "B", 2)] };
        var problem = Shop([machine], Job("A", On("M", 1)), B) with { Now = At(4) };

        Assert.Equal("B 1 M 6 9 4 6", await problem.With(new OperationFinished("A", "1", At(1))).BestAsync());
    }

    [Fact]
    public async Task Running_work_holds_its_crew_even_past_its_size()
    {
        Order Welded(string id, string machine, int minutes) => Job(id, On(machine, minutes) with { Crew = "welders" });
        var problem = Shop(
            [new("M"), new("N"), new("O")],
            Welded("A", "M", 10),
            Welded("B", "N", 7),
            Welded("C", "O", 1)).With(new Crew("welders"));

        var plan = await (problem with { Now = At(4) })
            .With(Started, new OperationStarted("B", "1", "N", At(1)))
            .BestAsync();

        Assert.Equal("A 1 M 0 10, B 1 N 1 8, C 1 O 10 11", plan);
    }
}
