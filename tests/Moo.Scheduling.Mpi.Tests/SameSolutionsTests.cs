using System.Collections.Concurrent;
using Microsoft.Extensions.Time.Testing;
using Moo.Scheduling.Mpi.Tests.Rigs;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Mpi.Tests;

/// <summary>However the workers are spread over ranks, they find what one process with as many threads finds.</summary>
public sealed class SameSolutionsTests
{
    private static readonly ConcurrentDictionary<(string, string, int), Task<string>> Known = [];

    public static TheoryData<string> Kinds => [.. Cases.Kinds.Keys];

    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, 1)]
    [InlineData(2, 2)]
    public async Task Real_ranks_give_the_solutions_of_one_process_for_every_kind_and_engine(int ranks, int threads)
    {
        using var job = Job.OnRanks(ranks, $"{Scenes.Program} cases {threads}");
        var expected = new List<string>();
        foreach (var (kind, engine) in Cases.All)
        {
            expected.Add($"{kind}, {engine}: {await AloneAsync(kind, engine, ranks * threads)}");
        }

        var (code, output, messages) = await job.EndAsync();

        Assert.Equal((0, ""), (code, messages));
        Assert.Equal(expected, output.TrimEnd().Split('\n'));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task Ranks_may_have_unequal_threads_and_it_is_their_sum_that_counts(string kind)
    {
        foreach (var engine in Cases.Engines)
        {
            var result = await new FakeTeam(2).SolveAsync(
                _ => Cases.Kinds[kind](), rank => Cases.Options(engine, threads: rank == 0 ? 1 : 3));

            Assert.Equal(await AloneAsync(kind, engine, 4), result.Digest());
            Assert.NotEqual(await AloneAsync(kind, engine, 3), result.Digest());
        }
    }

    // The last three leave some ranks without a worker.
    [Theory]
    [InlineData(1, "auto", 2000)]
    [InlineData(6, "auto", 20_000)]
    [InlineData(5, "pesmo:gatherings=3", 2000)]
    [InlineData(9, "auto", 1)]
    [InlineData(7, "pmrpea", 2000)]
    [InlineData(4, "pesmo:population=4", 500)]
    public async Task Any_number_of_ranks_will_do(int ranks, string engine, long evaluations)
    {
        var options = Cases.Options(engine, threads: 1) with { Evaluations = evaluations };

        var result = await new FakeTeam(ranks).SolveAsync(_ => Cases.JobShop(), _ => options);

        Assert.Equal(await AloneAsync(Cases.JobShop(), options with { Threads = ranks }), result.Digest());
    }

    [Fact]
    public async Task A_search_without_a_budget_stalls_at_the_same_point()
    {
        var problem = RandomLayout.Make(3, 7, flows: 2) with { Now = RandomShop.Now };
        var still = new FakeTimeProvider();

        var result = await new FakeTeam(2, time: _ => still).SolveAsync(_ => problem, _ => new());

        Assert.Equal(StopReason.Stalled, result.StopReason);
        var alone = await new Solver(time: still).SolveAsync(problem, new() { Threads = 2 }).WaitAsync(Job.Patience);
        Assert.Equal(alone.Digest(), result.Digest());
    }

    [Fact]
    public async Task Ranks_on_one_host_share_its_cores()
    {
        var options = new SolveOptions { Evaluations = 5000 };
        var team = new FakeTeam(3, rank => rank < 2 ? new("large", Cores: 5) : new("small", Cores: 3));

        var result = await team.SolveAsync(_ => Cases.JobShop(), _ => options);

        Assert.Equal(await AloneAsync(Cases.JobShop(), options with { Threads = 2 + 2 + 3 }), result.Digest());
    }

    [Theory]
    [InlineData("factory")]
    [InlineData("layout")]
    public async Task Earlier_results_which_only_rank_0_has_reach_the_others(string kind)
    {
        var (problem, options) = (Cases.Kinds[kind](), Cases.Options("auto", threads: 1));
        var earlier = await problem.SolveAsync(evaluations: 2000);
        var (again, onwards) =
            (problem with { Previous = earlier.Best.Operations }, options with { StartFrom = earlier.Solutions });

        var result = await new FakeTeam(2).SolveAsync(
            rank => rank == 0 ? again : problem, rank => rank == 0 ? onwards : options);

        Assert.Equal(await AloneAsync(again, onwards with { Threads = 2 }), result.Digest());
    }

    [Fact]
    public async Task All_ranks_plan_from_the_time_on_rank_0s_clock()
    {
        var team = new FakeTeam(2, time: rank => new FakeTimeProvider(Floor.Now.AddMinutes(7 * rank)));

        var result = await team.SolveAsync(
            _ => Cases.Kinds["factory"]() with { Now = null }, _ => Cases.Options("auto", threads: 1));

        Assert.Equal(await AloneAsync("factory", "auto", 2), result.Digest());
    }

    private static Task<string> AloneAsync(string kind, string engine, int threads) =>
        Known.GetOrAdd((kind, engine, threads), _ => AloneAsync(Cases.Kinds[kind](), Cases.Options(engine, threads)));

    private static async Task<string> AloneAsync(Problem problem, SolveOptions options) =>
        (await new Solver().SolveAsync(problem, options).WaitAsync(Job.Patience)).Digest();
}
