using Moo.Scheduling.FlowShops.Real;
using Moo.Scheduling.Search;
using Moo.Scheduling.Tests.Search;
using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.FlowShops;

/// <summary>A crew need not serve a line's orders in their sequence.</summary>
public class CrewedLineTests
{
    private const string BCutsIn = "A 1 M 0 1, B 1 M 1 3, A 2 N 3 13";

    private static readonly Problem Two = Shop(
            [new("M"), new("N")],
            Job("A", On("M", 1), On("N", 10) with { Crew = "fitter" }),
            Job("B", On("M", 2) with { Crew = "fitter" }) with { Release = At(1), Due = At(3) })
        .With(new Crew("fitter", 1))
        .AsLine();

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 30)];

    // That is 13 + 2 minutes. With A served first it is 11 + 12, and with B first in line 14 + 2.
    [Fact]
    public async Task A_later_order_gets_the_crew_first_if_that_is_better() =>
        Assert.Equal(BCutsIn, await (Two with { Objectives = [Objective.TotalFlowTime] }).BestAsync());

    [Fact]
    public void A_promise_leaves_a_crew_with_the_order_that_would_else_be_late()
    {
        var promise = Promiser.Promise(Two, Plan(BCutsIn), Job("X", On("N", 5) with { Crew = "fitter" }));

        Assert.Equal($"{BCutsIn}, X 1 N 13 18", promise.Operations.OrderBy(each => each.Start).Text());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_plan_is_taken_over_with_no_order_later_and_gets_a_promise(int seed)
    {
        var line = new RandomFactory(seed).Make(9, 4, 4, Objective.TotalFlowTime).Straightened(seed);
        line = line.With([.. line.Plant.Crews.Select(crew => crew with { Size = 1 })]);
        var space = new RealLineSpace(new(new(line, Now)));
        var kernel = space.CreateKernel(new WatchingWorker<int[]>(seed, (values, solution) =>
            Assert.Equal(space.Evaluate(solution), values)));
        var plan = space.Decode(kernel.Improve(kernel.Create(0, noise: 1), Goal.Least(0, [1]), 200).Solution);

        var again = space.Decode(space.Repair(plan));
        var promise = Promiser.Promise(line, plan, line.Orders[0] with { Id = "one-more" });

        Assert.Empty(Checker.Check(line, again));
        Assert.All(line.Orders, order => Assert.InRange(End(again, order), Now, End(plan, order)));
        Assert.NotNull(promise.Completion);
    }

    private static DateTimeOffset End(ImmutableArray<Operation> plan, Order order) =>
        plan.Where(each => each.Order == order.Id).Max(each => each.End);
}
