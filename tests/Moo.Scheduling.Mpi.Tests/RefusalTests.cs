using Moo.Preferences;
using Moo.Scheduling.Mpi.Tests.Rigs;
using Moo.Scheduling.OrTools;

namespace Moo.Scheduling.Mpi.Tests;

/// <summary>What ranks cannot do together is refused on all of them.</summary>
public sealed class RefusalTests
{
    private static readonly SolveOptions Brief = new() { Evaluations = 100 };

    public static TheoryData<string> OtherEngines => [.. CpSat.Engines.Select(each => each.Name).Except(Cases.Engines)];

    [Theory]
    [MemberData(nameof(OtherEngines))]
    public Task An_engine_without_workers_is_refused_by_name(string name) => AssertRefusedAsync(
        $"engine {name}: It cannot run on MPI ranks. Take one of 'auto', 'pmrpea', 'pesmo'",
        _ => Cases.JobShop(),
        _ => Brief with { Engine = CpSat.ParseEngine(name) });

    [Fact]
    public Task A_problem_without_a_codec_is_told_what_to_implement() =>
        AssertRefusedAsync("implement ISolutionCodec<T>", _ => Problem.Of(new Bits()), _ => Brief);

    [Fact]
    public async Task Ranks_must_agree_on_the_search()
    {
        await AssertRefusedAsync("seed: Rank 0 has 1, but rank 2 has 9.", Brief with { Seed = 9 });
        await AssertRefusedAsync("evaluations: Rank 0 has 100, but rank 2 has no limit.", new());
        await AssertRefusedAsync("engine: Rank 0 has auto, but rank 2 has pesmo.", Brief with { Engine = new Pesmo() });
    }

    [Fact]
    public async Task Ranks_must_agree_on_the_problem()
    {
        var (shop, layout) = (Cases.JobShop(), Cases.Kinds["layout"]());
        var (order, hall) = (shop.Orders[^1], layout.Plant.Layout!);
        (Problem Usual, Problem Odd)[] pairs =
        [
            (shop, shop with { Orders = shop.Orders.Replace(order, order with { Priority = 99 }) }),
            (shop, shop with { Objectives = [Objective.Cost, Objective.Makespan] }),
            (shop, Cases.Kinds["steered job shop"]()),
            (layout, new(hall with { Distances = hall.Distances.SetItem(0, hall.Distances[0].SetItem(1, 99)) })),
            (Cases.Kinds["zdt1"](), Cases.Kinds["zdt4"]()),
        ];
        foreach (var (usual, odd) in pairs)
        {
            await AssertRefusedAsync("problem: Rank 0 has fingerprint", rank => rank == 2 ? odd : usual, _ => Brief);
        }
    }

    [Fact]
    public Task One_ranks_bad_options_are_refused_on_all() =>
        AssertRefusedAsync("threads: Give from 1 to", Brief with { Threads = 0 });

    [Fact]
    public async Task Only_rank_0_opens_a_file()
    {
        var reading = new FakeTeam(3).Ranks.Select(each =>
            each.ReadAsync(() => ProblemReader.Read(each.Rank == 0 ? Job.Beside("line.json") : "not on this host")));

        var ids = ProblemReader.Read(Job.Beside("line.json")).Orders.Select(order => order.Id);
        Assert.All(await Task.WhenAll(reading), problem => Assert.Equal(ids, problem.Orders.Select(each => each.Id)));
    }

    [Fact]
    public async Task A_rank_that_makes_another_call_is_named()
    {
        var ranks = new FakeTeam(2).Ranks;
        var solving = ranks[0].SolveAsync(Cases.JobShop(), Brief, null, default);

        var failure = await Assert.ThrowsAsync<RankFailedException>(() => ranks[1].ReadAsync(() => 0));

        Assert.StartsWith("Rank 1 is out of step", failure.Message);
        Assert.Equal(failure.Message, (await Assert.ThrowsAsync<RankFailedException>(() => solving)).Message);
    }

    [Fact]
    public async Task A_call_during_another_is_refused()
    {
        var rank = new FakeTeam(1).Ranks[0];

        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(
            () => rank.ReadAsync(() => rank.ReadAsync(() => 0).GetAwaiter().GetResult()));

        Assert.Contains("Await each call before the next", refusal.Message);
    }

    private static Task AssertRefusedAsync(string message, SolveOptions ofLastRank) =>
        AssertRefusedAsync(message, _ => Cases.JobShop(), rank => rank == 2 ? ofLastRank : Brief);

    private static async Task AssertRefusedAsync(
        string message, Func<int, Problem> problem, Func<int, SolveOptions> options)
    {
        foreach (var solve in new FakeTeam(3).Start(problem, options))
        {
            Assert.Contains(message, (await Assert.ThrowsAsync<InvalidInputException>(() => solve)).Message);
        }
    }
}
