using Microsoft.Extensions.Time.Testing;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.OrTools.Tests;

/// <summary>A proof that is cut short ends, and claims no more than it has shown.</summary>
public class InterruptionTests
{
    /// <summary>No solver proves the flow time of a line of this size.</summary>
    private static readonly Problem Hard =
        RandomLine.Plain(1, 30, 8) with { Objectives = [Objective.TotalFlowTime, Objective.Makespan] };

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private static readonly SolveOptions ForADay = Exactly.Options with { TimeLimit = TimeSpan.FromDays(1) };

    [Fact]
    public async Task Cancelling_gives_the_best_so_far()
    {
        using var source = new CancellationTokenSource();

        var result = await new Solver().SolveAsync(Hard, ForADay, new DuringProof(source.Cancel), source.Token)
            .WaitAsync(Patience);

        Assert.Equal((StopReason.Cancelled, false), (result.StopReason, result.Proven));
        Assert.Empty(Checker.Check(Hard, result.Best.Operations, result.Best.Values));
    }

    [Fact]
    public async Task The_time_limit_ends_it_and_the_result_says_so()
    {
        var clock = new FakeTimeProvider();
        var ticking = new Reporting(() => clock.Advance(TimeSpan.FromDays(1)));

        var result = await new Solver(time: clock).SolveAsync(Hard, ForADay, ticking).WaitAsync(Patience);

        Assert.Equal((StopReason.TimeLimit, false), (result.StopReason, result.Proven));
        Assert.Contains("The time ran out", Assert.Single(result.Notes));
    }

    [Fact]
    public async Task A_handler_that_throws_ends_it()
    {
        var failing = new DuringProof(() => throw new FormatException());

        await Assert.ThrowsAsync<FormatException>(() =>
            new Solver().SolveAsync(Hard, ForADay, failing).WaitAsync(Patience));
    }

    // Where the limit strikes differs from run to run. The claims must hold wherever that is.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task At_any_limit_the_bounds_hold_and_only_the_true_front_is_proven(int seed)
    {
        var line = RandomLine.Plain(seed, 7, 4) with { Objectives = RandomLine.Objectives[..2] };
        var all = Exhaustive.Arrangements(7, 7).Select(each => RandomLine.Values(line, each)[..2]).ToList();

        foreach (var milliseconds in new[] { 1, 4, 16, 40, 100, 250 })
        {
            var options = Exactly.Options with { TimeLimit = TimeSpan.FromMilliseconds(milliseconds), Threads = 2 };
            var result = await new Solver().SolveAsync(line, options);

            Assert.All(result.LowerBounds, (bound, i) => Assert.True(bound <= all.Min(values => values[i])));
            Assert.True(!result.Proven || Exhaustive.Front(all).SequenceEqual(result.Shown()));
        }
    }

    private class Reporting(Action act) : IProgress<SolveProgress>
    {
        public virtual void Report(SolveProgress value) => act();
    }

    /// <summary>The search of <c>cp-sat</c> is over after its first report.</summary>
    private sealed class DuringProof(Action act) : Reporting(act)
    {
        private int _reports;

        public override void Report(SolveProgress value)
        {
            if (++_reports == 4)
            {
                base.Report(value);
            }
        }
    }
}
