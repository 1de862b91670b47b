using Moo.Scheduling.Checking;
using Moo.Scheduling.FlowShops.Real;
using Moo.Scheduling.Search;
using Moo.Scheduling.Situation;
using Moo.Scheduling.Tests.Search;
using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.FlowShops;

public class RealLineTests
{
    private static readonly Problem Three = Shop(
        [new("M"), new("N")],
        Job("A", On("M", 6), On("N", 1)),
        Job("B", On("M", 3), On("N", 4)),
        Job("C", On("M", 1), On("N", 5))).AsLine();

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_tiny_line_gives_the_front_of_brute_force(int seed)
    {
        var random = new RandomFactory(seed);
        var line = random.Make(3 + (seed % 2), 2, 2, random.SomeObjectives()).Straightened(seed);

        var result = await line.SolveAsync(5000);

        var sequences = Exhaustive.Arrangements(line.Orders.Length, line.Orders.Length)
            .Select(each => each.Select(order => line.Orders[order].Id).ToList())
            .Where(ids =>
                line.Orders.All(order => order.After.All(feeder => ids.IndexOf(feeder) < ids.IndexOf(order.Id))))
            .ToList();
        var truths = MinuteGrid.Schedules(line)
            .Where(schedule => sequences.Exists(sequence => Follows(schedule, sequence)))
            .Select(schedule => new ClaimedSchedule(new(line, Now), schedule, new HashSet<string>()));
        Assert.Equal(
            Exhaustive.Front(truths.Select(truth => line.Objectives.Select(each => each.Evaluate(truth)))),
            result.Shown());
        Assert.All(result.Solutions, solution => Assert.True(Follows(solution.Operations, [.. solution.Sequence])));
    }

    // Decoding times a sequence from scratch, and the checker measures it with the plain definitions.
    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Every_evaluation_of_a_replan_agrees_with_the_checker(int seed)
    {
        var random = new RandomFactory(seed);
        var line = random.Make(12, 4, 4, [.. Objective.All]).Straightened(seed);
        var later = random.Later(
            line, (await (line with { Objectives = [Objective.Makespan] }).SolveAsync(200)).Best.Operations);
        var admission = new LineAdmission(new(later with { IsLive = true }, later.Now!.Value));
        var space = new RealLineSpace(admission);
        var worker = new WatchingWorker<int[]>(seed, (values, sequence) => Assert.Empty(
            Checker.Check(
                new ClaimedSchedule(admission.State, space.Decode(sequence), new HashSet<string>()), values)));
        var (kernel, scales) = (space.CreateKernel(worker), space.Axes.Select(_ => 1.0).ToArray());

        for (var focus = 0; focus < space.Axes.Length; focus++)
        {
            var start = kernel.Relink(kernel.Create(focus, noise: 1), space.FirstSequence, 0.5);
            kernel.Improve(start, Goal.Least(focus, scales), 25);
        }

        Assert.InRange(worker.Evaluations, 12, 300);
    }

    // Every schedule passes the checker as it is built.
    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task The_service_gets_sound_plans_whatever_the_floor_reports(int seed)
    {
        var random = new RandomFactory(seed);
        var line = random.Make(seed % 10 == 0 ? 120 : 10, 3, 4, [.. random.SomeObjectives(), Objective.PlanChanges])
            .Straightened(seed);
        var earlier = (await line.SolveAsync(100)).Best;
        var later = random.Disordered(line, earlier.Operations);

        var result = await new Solver().SolveAsync(later, new() { Evaluations = 1000, Keep = earlier, Top = 20 });

        var open = new ShopState(later, later.Now!.Value).Orders.Select(order => order.Id).Order();
        Assert.Single(result.Solutions, solution => solution.IsKept);
        Assert.All(result.Solutions, solution =>
            Assert.Equal(open, solution.Sequence.Concat(result.Unscheduled.Select(left => left.Order)).Order()));
        Assert.All(result.LowerBounds.Index(), bound =>
            Assert.InRange(bound.Item!.Value, 0, result.Front.Min(point => point[bound.Index])));
    }

    // Without crews and changeovers, nothing is done again, so what is left of a plan is a schedule of the replan.
    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_plan_that_is_followed_to_the_minute_stays_sound_and_is_not_changed(int seed)
    {
        var random = new RandomFactory(seed);
        var line = random.Make(12, 3, 5, Objective.TotalTardiness).Straightened(seed);
        line = line.With([.. line.Plant.Crews.Select(crew => crew with { Size = 9 })]);
        var machines = line.Plant.Machines.Select(each => each with { Changeovers = [] });
        line = line with { Plant = line.Plant with { Machines = [.. machines] } };
        var plan = (await line.SolveAsync(300)).Best.Operations;
        var later = random.Later(line, plan) with { Objectives = [Objective.PlanChanges] };

        var result = await later.SolveAsync(300);

        Assert.Empty(Checker.Check(later, [.. plan.Where(each => each.End > later.Now || each.Start >= later.Now)]));
        Assert.Equal(0, result.Best.Values[0]);
    }

    // X is frozen on N, where it is first, and that says nothing of the orders on M.
    [Fact]
    public async Task Work_that_is_frozen_on_one_machine_leaves_the_others_free()
    {
        var line = Shop([new("M"), new("N")], Job("A", On("M", 9)), Job("B", On("M", 1)), Job("X", On("N", 1)))
            .AsLine() with
        {
            Previous = Plan("A 1 M 5 14, B 1 M 14 15, X 1 N 0 1"),
            FreezeMinutes = 1,
            Objectives = [Objective.TotalFlowTime],
        };

        Assert.Equal("B 1 M 0 1, X 1 N 0 1, A 1 M 1 10", Sorted(await line.SolveAsync(500)));
    }

    // B would have to enter the line first, but its pin comes second.
    [Fact]
    public async Task Pins_on_one_machine_give_the_sequence_of_their_orders()
    {
        var line = Shop([new("M"), new("N")], Job("B", On("M", 50), On("N", 10)), Job("A", On("M", 10), On("N", 10)))
            .AsLine();

        Assert.Equal(
            "A 1 M 0 10, B 1 M 10 60, A 2 N 100 110, B 2 N 110 120",
            await line.With(new Pin("A", "2", "N", At(100)), new Pin("B", "2", "N", At(110))).BestAsync());
    }

    [Fact]
    public async Task An_order_goes_first_if_its_machine_would_otherwise_be_lost()
    {
        var line = Shop([new("M"), new("N")], Job("A", On("M", 200)), Job("B", On("M", 10), On("N", 10))).AsLine();

        Assert.Equal(
            "B 1 M 0 10, A 1 M 10 210, B 2 N 10 20", await line.With(new MachineDown("N", At(100))).BestAsync());
    }

    // F's paint dries until minute 50.
    [Fact]
    public async Task An_order_waits_for_one_that_is_finished_but_not_yet_complete()
    {
        var line = Shop(
            [new("M")], Job("F", On("M", 5) with { WaitMinutes = 60 }), Job("B", On("M", 5)) with { After = ["F"] });

        Assert.Equal("B 1 M 50 55", await line.AsLine().With(new OperationFinished("F", "1", At(-10))).BestAsync());
    }

    // The conveyor gives A the crew first, and ends at 201. With B's one minute first, all would end at 101.
    [Fact]
    public async Task The_only_sequence_is_no_proof_where_a_crew_could_serve_in_another_order()
    {
        var line = Shop(
            [new("M"), new("N"), new("O")],
            Job("A", On("M", 1), On("N", 100) with { Crew = "crew" }),
            Job("B", On("M", 1) with { Crew = "crew" }, On("O", 100)));

        var result = await line.AsLine()
            .With(new Crew("crew"))
            .With(new OperationFinished("A", "1", At(0)))
            .SolveAsync(100);

        Assert.InRange(result.LowerBounds[0]!.Value, 0, 101);
    }

    // C, B, A would end at 11, but A is through M already.
    [Fact]
    public async Task An_order_that_has_begun_is_not_overtaken()
    {
        var line = Three.With(new OperationStarted("A", "1", "M", At(-9)), new OperationFinished("A", "1", At(-3)));

        Assert.Equal("C 1 M 0 1, A 2 N 0 1, B 1 M 1 4, C 2 N 1 6, B 2 N 6 10", Sorted(await line.SolveAsync()));
        Assert.Contains(
            "'A' must stay ahead of order '",
            Checker.Check(line, Plan("C 1 M 0 1, B 1 M 1 4, C 2 N 1 6, A 2 N 6 7, B 2 N 7 11"))[0].Message);
    }

    [Theory]
    [InlineData(0, "C B A")]
    [InlineData(1, "A C B")]
    [InlineData(7, "A B C")]
    public async Task The_freeze_window_keeps_the_head_of_the_sequence(int minutes, string sequence)
    {
        var previous = Plan("A 1 M 0 6, A 2 N 6 7, B 1 M 6 9, B 2 N 9 13, C 1 M 9 10, C 2 N 13 18");

        var result = await (Three with { Previous = previous, FreezeMinutes = minutes }).SolveAsync();

        Assert.Equal(sequence, string.Join(' ', result.Best.Sequence));
    }

    // Only C fits before A's start.
    [Fact]
    public async Task A_pin_is_kept_or_refused_by_name()
    {
        var result = await Three.With(new Pin("A", "1", "M", At(2))).SolveAsync();

        Assert.Equal(["C", "A", "B"], result.Best.Sequence.ToArray());
        Assert.Contains(
            "no sequence was found",
            await Three.With(
                new Pin("B", "1", "M", At(0)),
                new Pin("B", "2", "N", At(20)),
                new Pin("C", "2", "N", At(10))).RefusalAsync());
    }

    [Fact]
    public async Task Orders_that_a_lost_machine_cannot_finish_are_listed_and_the_rest_are_planned()
    {
        var result = await Three.With(new MachineDown("M", At(7))).SolveAsync();

        Assert.Equal("B", Assert.Single(result.Unscheduled).Order);
        Assert.Equal(["C", "A"], result.Best.Sequence.ToArray());
    }

    // The setter changes M to blue at 1–3, while A is still on N, and N at 6–8. B then runs without a wait.
    [Fact]
    public async Task A_crew_serves_several_orders_that_are_on_the_line_at_once()
    {
        Machine Changing(string id) =>
            new(id) { Family = "A", Changeovers = [new("*", "*", 2)], ChangeoverCrew = "setter" };
        var line = Shop(
            [Changing("M"), Changing("N")], Job("A", On("M", 1), On("N", 5)), Job("B", On("M", 5), On("N", 1)));

        Assert.Equal(
            "A 1 M 0 1, A 2 N 1 6, B 1 M 3 8 1 3, B 2 N 8 9 6 8",
            await line.AsLine().With(new Crew("setter")).BestAsync());
    }

    // First in line it would hold up C, which is due at 6, its present completion. The others have time.
    [Fact]
    public void A_promise_takes_the_earliest_place_that_makes_no_order_late()
    {
        var orders = Three.Orders.Select(order => order with { Due = At(order.Id == "C" ? 6 : 99) });
        var line = Three with { Orders = [.. orders] };
        var plan = Plan("C 1 M 0 1, B 1 M 1 4, C 2 N 1 6, A 1 M 4 10, B 2 N 6 10, A 2 N 10 11");

        var promise = Promiser.Promise(line, plan, Job("X", On("M", 2), On("N", 2)));

        Assert.Equal(At(8), promise.Completion);
        Assert.Equal(
            ["C", "X", "B", "A"], promise.Operations.Where(each => each.Machine == "N").Select(each => each.Order));
    }

    [Fact]
    public async Task A_users_own_objective_sees_a_line_like_any_schedule()
    {
        var lateC = new OwnObjective("late-c", schedule => -schedule.Completion(2));

        var result = await (Three with { Objectives = [lateC] }).SolveAsync(500);

        Assert.Equal(["A", "B", "C"], result.Best.Sequence.ToArray());
    }

    private static string Sorted(Result result) =>
        result.Best.Operations.OrderBy(each => (each.Start, each.Machine)).Text();

    private static bool Follows(ImmutableArray<Operation> schedule, List<string> sequence) =>
        schedule.Where(each => each.End > each.Start)
            .OrderBy(each => each.Start)
            .GroupBy(each => each.Machine, each => sequence.IndexOf(each.Order))
            .All(lane => lane.SequenceEqual(lane.Order()));
}
