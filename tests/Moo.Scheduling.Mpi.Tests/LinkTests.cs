using Moo.Preferences;
using Moo.Scheduling.Mpi.Links;

namespace Moo.Scheduling.Mpi.Tests;

public sealed class LinkTests
{
    // This process has not loaded MPICH, so MPI.NET finds no library.
    [Fact]
    public void A_failure_to_start_mpi_reaches_the_caller()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => MpiLink.Start(new(TimeSpan.FromMinutes(2))));

        Assert.Matches("^MPI: MPICH could not be started .*apt install mpich.*$", refusal.Message);
    }

    [Theory]
    [InlineData(24, 0)]
    [InlineData(25, 1)]
    [InlineData(200, 4)]
    [InlineData(3_600_000, 10)]
    public void A_rank_that_waits_long_sleeps_between_polls(int waited, int nap) =>
        Assert.Equal(nap, Patience.NapAfter(TimeSpan.FromMilliseconds(waited)));

    [Theory]
    [InlineData(4, 30)]
    [InlineData(90, 90)]
    public void Ranks_have_half_a_minute_at_least_to_join(int silence, int joining) =>
        Assert.Equal(joining, new Silence(TimeSpan.FromSeconds(silence)).WhileJoining.Longest.TotalSeconds);
}
