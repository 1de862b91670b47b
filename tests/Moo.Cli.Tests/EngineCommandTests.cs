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
        Assert.Contains("Only 5 of 8 trade-offs", (await Workspace.RunAsync("rank", plan)).Output);
        Assert.StartsWith(
            "zdt1: It has no schedule", (await Workspace.RunAsync("promise", "zdt1", plan, plan)).Messages);

        result["solutions"]![0]!["variables"]![3] = 0.9;
        var (verdict, faults, _) = await Workspace.RunAsync("check", "zdt1", _files.Write("bad.json", $"{result}"));
        Assert.Equal(1, verdict);
        Assert.Contains("solutions[0].values[1]", faults);
    }

    [Fact]
    public async Task A_study_of_a_test_function_resumes_however_it_is_named()
    {
        string[] study = ["--engines=ibea", "--runs=1", "--evaluations=50", "--out", _files.PathOf("study")];

        var first = await Workspace.RunAsync(["compare", "zdt1", "--format=zdt", .. study]);
        var second = await Workspace.RunAsync(["compare", "ZDT1", .. study]);

        Assert.Equal((0, 0, first.Output), (first.Code, second.Code, second.Output));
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
