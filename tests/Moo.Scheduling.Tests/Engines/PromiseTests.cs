using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Engines;

/// <summary>What every engine owes its caller: budgets, repeatable runs, progress and cancellation.</summary>
public class PromiseTests
{
    private static readonly Problem Shop =
        RandomShop.Make(1, 12, 4, 4, Objective.Makespan, Objective.Cost, Objective.TotalFlowTime).WithModel();

    public static TheoryData<string> Engines { get; } = [.. Runs.OnJobShops, "pesmo:gatherings=3"];

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task Any_evaluation_budget_is_used_exactly(string engine)
    {
        foreach (var budget in new[] { 1, 2, 3, 11, 100, 101, 457 })
        {
            var result = await Shop.RunAsync(engine, budget, threads: 3);

            Assert.Equal((budget, StopReason.EvaluationLimit), ((int)result.Evaluations, result.StopReason));
            Assert.Equal(engine.Split(':')[0], result.Engine);
            Assert.Empty(Checker.Check(Shop, result.Best.Operations, result.Best.Values));
        }
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_seed_fixes_the_result(string engine)
    {
        var runs =
            await Task.WhenAll(new[] { 5, 5, 5, 6 }.Select(seed => Shop.RunAsync(engine, 2000, seed, threads: 3)));

        var plans = runs.Select(
            run => string.Join('\n', run.Solutions.Select(each => each.Operations.Text()))).ToList();
        Assert.Single(plans[..3].Distinct());
        Assert.NotEqual(plans[0], plans[3]);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task Progress_is_reported_and_cancelling_gives_the_best_so_far(string engine)
    {
        using var source = new CancellationTokenSource();
        var options = new SolveOptions { Engine = Engine.Parse(engine), Evaluations = long.MaxValue, Threads = 2 };

        var result = await new Solver().SolveAsync(Shop, options, new Canceller(source), source.Token);

        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.Empty(Checker.Check(Shop, result.Best.Operations, result.Best.Values));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_time_limit_ends_the_search(string engine)
    {
        var options = new SolveOptions { Engine = Engine.Parse(engine), TimeLimit = TimeSpan.FromMilliseconds(50) };

        Assert.Equal(StopReason.TimeLimit, (await new Solver().SolveAsync(Shop, options)).StopReason);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_stream_gives_results_on_the_way_and_last_that_of_a_plain_solve(string engine)
    {
        var options = new SolveOptions { Engine = Engine.Parse(engine), Evaluations = 1500, Threads = 2 };

        var results = await new Solver().StreamAsync(Shop, options).ToListAsync();

        Assert.Equal(StopReason.None, results[0].StopReason);
        Assert.Equal((await Shop.RunAsync(engine, 1500)).Shown(), results[^1].Shown());
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_shop_without_orders_is_proven_at_once(string engine) =>
        Assert.True((await (Shop with { Orders = [] }).RunAsync(engine, 1000)).Proven);

    [Fact]
    public async Task Patience_ends_a_search_that_gains_nothing()
    {
        var line = RandomLine.Plain(1, 4, 3) with { Objectives = [Objective.Makespan, Objective.TotalFlowTime] };

        var result = await line.RunAsync("nsga2:population=200:patience=3", 1_000_000);

        // 200 random draws of 24 sequences hold the front, and three generations then add nothing.
        Assert.Equal((800, StopReason.Stalled), ((int)result.Evaluations, result.StopReason));
    }

    [Fact]
    public async Task Pesmo_takes_its_papers_budget_when_it_is_given_none()
    {
        var result = await new Solver(time: new StoppedClock()).SolveAsync(
            Problem.Of(Zdt.Named("zdt1")), new() { Engine = new Pesmo { Population = 10 } });

        Assert.Equal(25_000, result.Evaluations);
    }

    private sealed class StoppedClock : TimeProvider
    {
        public override long GetTimestamp() => 0;
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => source.Cancel();
    }
}
