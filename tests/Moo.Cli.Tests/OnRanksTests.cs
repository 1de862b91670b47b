using Moo.Cli.Commands;

namespace Moo.Cli.Tests;

public sealed class OnRanksTests
{
    [Fact]
    public void A_failure_on_rank_0_is_told_with_its_host_and_stack_trace()
    {
        var lines = OnRanks.Account(Record.Exception(Break));

        Assert.Equal($"Rank 0 on {Environment.MachineName} failed with FormatException: It broke.", lines[0]);
        Assert.Contains(lines, line => line.StartsWith("   at Moo.Cli.Tests.OnRanksTests.", StringComparison.Ordinal));
    }

    private static void Break() => throw new FormatException("It broke.");
}
