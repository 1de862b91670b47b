using Microsoft.Extensions.Time.Testing;
using Moo.Scheduling.Mpi.Tests.Rigs;

namespace Moo.Scheduling.Mpi.Tests;

public sealed class ProgressTests
{
    private static readonly SolveOptions Options = Cases.Options("pesmo", threads: 1);

    [Fact]
    public async Task With_slow_epochs_each_report_has_the_populations_of_all_ranks_and_the_result_is_the_same()
    {
        var (alone, onRanks) = (new Fronts(), new Fronts());
        var expected = await new Solver(time: Hasty())
            .SolveAsync(Cases.JobShop(), Options with { Threads = 2 }, alone).WaitAsync(Job.Patience);

        var results = await Task.WhenAll(new FakeTeam(2, time: _ => Hasty()).Ranks
            .Select(each => each.SolveAsync(Cases.JobShop(), Options, onRanks, default)));

        Assert.True(alone.Reported.Distinct().Count() > 5);
        Assert.Equal(alone.Reported, onRanks.Reported);
        Assert.Equal(expected.Digest(), results[0]!.Digest());
    }

    /// <summary>A clock on which a second passes between any two looks.</summary>
    private static FakeTimeProvider Hasty() => new() { AutoAdvanceAmount = TimeSpan.FromSeconds(1) };

    private sealed class Fronts : IProgress<SolveProgress>
    {
        public List<string> Reported { get; } = [];

        public void Report(SolveProgress value) =>
            Reported.Add(string.Join(' ', value.BestSoFar().Front.SelectMany(point => point)));
    }
}
