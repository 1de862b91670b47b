using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.OrTools.Tests;

/// <summary>One rule at a time, in cases that are solved by reasoning.</summary>
public class RuleTests
{
    private static readonly Machine[] Two = [new("M"), new("N")];

    private static readonly Machine[] Mornings = [new("M") { Calendar = "day" }];

    [Fact]
    public Task Work_pauses_over_a_break() =>
        EndsAsync(110, Shop(Mornings, Job("A", On("M", 80))).With(Daily("day", (10, 60), (80, 200))));

    [Fact]
    public Task A_step_that_may_not_pause_waits_for_a_long_enough_shift() => EndsAsync(
        160, Shop(Mornings, Job("A", On("M", 80) with { Resumable = false })).With(Daily("day", (10, 60), (80, 200))));

    // Thirty days of ten minutes each.
    [Fact]
    public Task A_calendar_is_followed_as_far_as_the_work_goes() =>
        EndsAsync((29 * 1440) + 10, Shop(Mornings, Job("A", On("M", 300))).With(Daily("day", (0, 10))));

    [Fact]
    public Task A_crew_of_one_runs_one_machine_at_a_time() => EndsAsync(
        12,
        Shop(Two, Job("A", On("M", 5) with { Crew = "crew" }), Job("B", On("N", 7) with { Crew = "crew" }))
            .With(new Crew("crew")));

    [Fact]
    public Task A_wait_holds_the_order_but_not_the_machine() =>
        EndsAsync(27, Shop(Two, Job("A", On("M", 5) with { WaitMinutes = 20 }, On("M", 2)), Job("B", On("M", 20))));

    [Fact]
    public Task An_assembly_follows_its_parts() =>
        EndsAsync(12, Shop(Two, Job("A", On("M", 5)), Job("B", On("N", 7)) with { After = ["A"] }));

    // From A to C directly takes 50 minutes, and by way of B takes 2.
    [Fact]
    public Task Changeovers_need_not_obey_the_triangle_inequality()
    {
        var machine =
            new Machine("M") { Family = "A", Changeovers = [new("*", "*", 50), new("A", "B", 1), new("B", "C", 1)] };
        return EndsAsync(11, Shop([machine], Job("C", On("M", 3)), Job("B", On("M", 3)), Job("A", On("M", 3))));
    }

    [Fact]
    public Task One_setter_changes_one_machine_at_a_time()
    {
        Machine[] machines =
        [
            .. Two.Select(each =>
                each with { Family = "old", Changeovers = [new("*", "*", 10)], ChangeoverCrew = "setter" }),
        ];
        return EndsAsync(23, Shop(machines, Job("A", On("M", 3)), Job("B", On("N", 4))).With(new Crew("setter")));
    }

    [Fact]
    public Task A_machine_that_is_down_waits() =>
        EndsAsync(35, Shop(Two, Job("A", On("M", 5))).With(new MachineDown("M", At(0), At(30))));

    [Fact]
    public Task A_pin_holds_its_machine_and_its_start() =>
        EndsAsync(19, Shop(Two, Job("A", On("M,N", 5)), Job("B", On("N", 10))).With(new Pin("A", "1", "N", At(4))));

    [Fact]
    public Task Frozen_work_keeps_its_machine() => EndsAsync(
        10,
        Shop(Two, Job("A", On("M,N", 5)), Job("B", On("M,N", 5))) with
        {
            Previous = Plan("A 1 M 0 5, B 1 M 5 10"),
            FreezeMinutes = 60,
        });

    [Fact]
    public async Task No_orders_are_no_work() => Assert.Equal(["0"], (await Shop(Two).ProveAsync()).Shown());

    private static async Task EndsAsync(int makespan, Problem problem) =>
        Assert.Equal([$"{makespan}"], (await problem.ProveAsync()).Shown());
}
