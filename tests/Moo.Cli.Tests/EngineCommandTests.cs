using System.Text.Json.Nodes;

namespace Moo.Cli.Tests;

public sealed class EngineCommandTests : IDisposable
{
    private readonly Workspace _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public async Task A_test_function_is_solved_with_settings_and_checked()
    {
        var plan = _files.PathOf("plan.json");

        var (code, table, _) = await Workspace.RunAsync(
            "solve", "zdt1", "--format=zdt", "--engine", "nsga2:population=8", "--evaluations", "4000", "--out", plan);

        var result = JsonNode.Parse(File.ReadAllText(plan))!;
        Assert.Equal((0, "nsga2", 8), (code, (string)result["engine"]!, result["front"]!.AsArray().Count));
        Assert.Equal(30, result["solutions"]![0]!["variables"]!.AsArray().Count);
        Assert.Contains("Variables of rank 1", table);
        Assert.Equal(0, (await Workspace.RunAsync("check", "zdt1", plan)).Code);

        result["solutions"]![0]!["variables"]![3] = 0.9;
        var (verdict, faults, _) = await Workspace.RunAsync("check", "zdt1", _files.Write("bad.json", $"{result}"));
        Assert.Equal(1, verdict);
        Assert.Contains("solutions[0].values[1]", faults);
    }

    [Theory]
    [InlineData("zdt5 --format zdt", "Name zdt1, zdt2, zdt3, zdt4 or zdt6")]
    [InlineData("zdt1 --engine nsga3", "Did you mean 'nsga2'?")]
    [InlineData("zdt1 --engine moga", "only on job shops")]
    [InlineData("zdt1 --objectives makespan", "no objective of this problem")]
    [InlineData("zdt1 --format zdt --with zdt2", "zdt2")]
    public async Task Bad_input_exits_2_with_the_mend(string arguments, string mend)
    {
        var (code, output, messages) = await Workspace.RunAsync(["solve", .. arguments.Split(' ')]);

        Assert.Equal((2, ""), (code, output));
        Assert.Contains(mend, messages);
    }
}
