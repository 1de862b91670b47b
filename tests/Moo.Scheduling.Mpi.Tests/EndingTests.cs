using Microsoft.Extensions.Time.Testing;
using Moo.Scheduling.Mpi.Tests.Rigs;

namespace Moo.Scheduling.Mpi.Tests;

/// <summary>Whatever ends a solve on one rank ends it on all. None of these searches would end by itself.</summary>
public sealed class EndingTests
{
    private static readonly SolveOptions Endless = new() { Evaluations = long.MaxValue, Threads = 2 };

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    [InlineData(2, 5000)]
    public async Task An_exception_on_one_rank_is_named_on_the_others_and_all_can_go_on(int culprit, int evaluation)
    {
        var team = new FakeTeam(3);

        var solves = team.Start(rank => BitsThat(rank == culprit ? Throw : null, evaluation), _ => Endless);

        await Assert.ThrowsAsync<FormatException>(() => solves[culprit]);
        foreach (var solve in solves.Where((_, rank) => rank != culprit))
        {
            var failure = await Assert.ThrowsAsync<RankFailedException>(() => solve);
            Assert.Equal(culprit, failure.Rank);
            Assert.EndsWith("failed with FormatException: It broke.", failure.Message);
            Assert.Contains("Bits.Evaluate(", failure.InnerException!.Message);
        }

        var next = await team.SolveAsync(_ => Cases.JobShop(), _ => new() { Evaluations = 3000 });
        Assert.Equal((StopReason.EvaluationLimit, 3000), (next.StopReason, next.Evaluations));

        static void Throw() => throw new FormatException("It broke.");
    }

    [Fact]
    public async Task An_exception_that_is_thrown_again_is_named_again()
    {
        var (team, failure) = (new FakeTeam(2), new FormatException());
        for (var attempt = 0; attempt < 2; attempt++)
        {
            var solves = team.Start(rank => BitsThat(rank == 1 ? () => throw failure : null, 1), _ => Endless);

            Assert.Equal(1, (await Assert.ThrowsAsync<RankFailedException>(() => solves[0])).Rank);
            Assert.Same(failure, await Record.ExceptionAsync(() => solves[1]));
        }
    }

    [Fact]
    public async Task An_objective_that_cancels_of_itself_has_failed()
    {
        var failure = new OperationCanceledException("The simulator timed out.");

        var solves = new FakeTeam(2).Start(rank => BitsThat(rank == 1 ? () => throw failure : null, 1), _ => Endless);

        Assert.EndsWith(failure.Message, (await Assert.ThrowsAsync<RankFailedException>(() => solves[0])).Message);
        Assert.Same(failure, await Record.ExceptionAsync(() => solves[1]));
    }

    [Fact]
    public async Task A_codec_that_misreads_is_named()
    {
        var solves = new FakeTeam(2).Start(_ => Problem.Of(new PortableBits(surplus: 1)), _ => Endless);

        foreach (var solve in solves)
        {
            Assert.Contains("PortableBits.Read must read exactly", (await Record.ExceptionAsync(() => solve)).Message);
        }
    }

    [Fact]
    public async Task Cancelling_any_rank_gives_the_best_so_far()
    {
        using var cancellation = new CancellationTokenSource();

        var results = await Task.WhenAll(new FakeTeam(3).Ranks.Select(each => each.Rank == 2
            ? each.SolveAsync(BitsThat(cancellation.Cancel, 2000), Endless, null, cancellation.Token)
            : each.SolveAsync(BitsThat(null), Endless, null, default)));

        Assert.Equal(StopReason.Cancelled, results[0]!.StopReason);
        Assert.True(results[0]!.Evaluations >= 2000);
    }

    [Fact]
    public async Task Cancelling_before_the_search_cancels_every_rank()
    {
        var solves = Array.ConvertAll(new FakeTeam(2).Ranks, each =>
            each.SolveAsync(Cases.JobShop(), Endless, null, new(canceled: each.Rank == 1)));

        foreach (var solve in solves)
        {
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => solve);
        }
    }

    [Fact]
    public async Task Rank_0s_time_limit_holds_for_all()
    {
        var (clock, limited) = (new FakeTimeProvider(), Endless with { TimeLimit = TimeSpan.FromHours(1) });
        var team = new FakeTeam(2, time: rank => rank == 1 ? clock : new FakeTimeProvider());

        // Only the clock of rank 1 moves, and that rank was given no limit.
        var result = await team.SolveAsync(
            rank => BitsThat(rank == 1 ? () => clock.Advance(TimeSpan.FromHours(1)) : null, 2000),
            rank => rank == 0 ? limited : Endless);

        Assert.Equal(StopReason.TimeLimit, result.StopReason);
    }

    [Fact]
    public async Task Rank_0_proves_alone_until_any_rank_cancels()
    {
        using var cancellation = new CancellationTokenSource();
        var proofs = 0;
        var prover = new IdleProver(async ending =>
        {
            Interlocked.Increment(ref proofs);
            await cancellation.CancelAsync();
            await Task.Delay(Timeout.Infinite, ending);
        });

        var results = await Task.WhenAll(new FakeTeam(2).Ranks.Select(each => each.SolveAsync(
            Cases.JobShop(), Endless with { Prover = prover }, null, each.Rank == 1 ? cancellation.Token : default)));

        Assert.Equal((1, IdleProver.Evaluations), (proofs, results[0]!.Evaluations));
    }

    // No round is held during a proof, so only an alert can end it. Rank 3 sends to rank 0, and rank 1 does not.
    [Fact]
    public async Task Any_real_rank_that_cancels_ends_rank_0s_proof()
    {
        using var job = Job.OnRanks(4, $"{Scenes.Program} prove 3 1");

        Assert.Equal((0, "Rank 3 has ended the proof.\nRank 1 has ended the proof.\n", ""), await job.EndAsync());
    }

    [Theory]
    [InlineData("throw", @"on \S+ failed with FormatException: The objective broke\.")]
    [InlineData("exit", @"has left the job, while the others went on\.")]
    public async Task A_real_rank_that_throws_or_exits_is_named_on_rank_0(string scene, string message)
    {
        using var job = Job.OnRanks(3, $"{Scenes.Program} {scene}");

        var (code, output, messages) = await job.EndAsync();

        Assert.Equal((0, ""), (code, messages));
        Assert.Matches($"^RankFailedException: Rank 1 {message}$", output);
    }

    private static Problem BitsThat(Action? act, int evaluation = 0) => Problem.Of(new PortableBits(act, evaluation));
}
