using System.Text.Json.Nodes;

namespace Moo.Cli.Tests;

public sealed class ProofCommandTests : IDisposable
{
    private readonly Workspace _files = new();

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("--prove", "auto")]
    [InlineData("--prove --engine nsga2 --evaluations 1", "nsga2")]
    [InlineData("--engine cp-sat", "cp-sat")]
    public async Task A_proven_result_has_the_whole_front_and_passes_the_check(string flags, string engine)
    {
        var (shop, plan) = (_files.Write("shop.fjs", Workspace.Shop), _files.PathOf("plan.json"));

        var (code, table, _) = await Workspace.RunAsync(["solve", shop, "--out", plan, .. flags.Split(' ')]);

        var result = JsonNode.Parse(File.ReadAllText(plan))!;
        Assert.Equal((0, engine, true), (code, (string)result["engine"]!, (bool)result["proven"]!));
        Assert.Equal(["[5,9,5]", "[7,7,7]"], result["front"]!.AsArray().Select(each => each!.ToJsonString()).Order());
        Assert.Equal("[5,7,5]", result["lowerBounds"]!.ToJsonString());
        Assert.Matches(@"Gap\W+none\W+none\W+none", table);
        Assert.Contains("Nothing better exists.", table);
        Assert.Equal(0, (await Workspace.RunAsync("check", shop, plan)).Code);
    }

    // The 7 minutes of work could be shared as 3.5 each, but J2 alone takes 4.
    [Fact]
    public async Task Without_a_proof_the_table_shows_the_gap_to_the_cheap_bounds()
    {
        var (_, table, _) =
            await Workspace.RunAsync("solve", _files.Write("shop.fjs", Workspace.Shop), "--evaluations", "500");

        Assert.Matches(@"Best\W+5\W+7\W+5\W+Bound\W+4\W+7\W+4\W+Gap\W+20%\W+none\W+20%", table);
        Assert.DoesNotContain("Nothing better", table);
    }

    [Fact]
    public async Task What_cannot_be_modelled_exits_2()
    {
        var (code, output, messages) = await Workspace.RunAsync("solve", "zdt1", "--prove");

        Assert.Equal((2, ""), (code, output));
        Assert.StartsWith("cp-sat: ", messages);
    }
}
