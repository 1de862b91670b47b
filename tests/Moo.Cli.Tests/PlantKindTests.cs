using System.Text.Json.Nodes;
using static Moo.Cli.Tests.Workspace;

namespace Moo.Cli.Tests;

public sealed class PlantKindTests : IDisposable
{
    private readonly Workspace _files = new();

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("line.json", "Sequence of rank 1: SO-")]
    [InlineData("hall.json", "Layout of rank 1: dock at A1, store at ")]
    public async Task A_sample_is_solved_checked_and_ranked_again(string sample, string choice)
    {
        var (file, plan) = (Path.Combine(AppContext.BaseDirectory, sample), _files.PathOf("plan.json"));

        var solved = await RunAsync("solve", file, "--evaluations", "3000", "--out", plan);

        Assert.Contains(choice, solved.Output);
        Assert.StartsWith("Valid", (await RunAsync("check", file, plan)).Output);
        Assert.Equal(0, (await RunAsync("rank", plan)).Code);
    }

    // J1 first ends at 7 on the first line and at 9 on the second, J2 first at 9 and at 7. On the second, J1 is due at
    // 0.
    [Fact]
    public async Task With_joins_flow_shops_for_solve_and_for_check()
    {
        var (a, b) = (_files.Write(
            "a.txt", "2\n2\n1\n0\n9\n1 3\n1\n9\n3 3\n"), _files.Write("b.txt", "2\n2\n1\n0\n0\n3 3\n1\n9\n1 3\n"));
        var plan = _files.PathOf("plan.json");

        var all = await RunAsync("solve", a, "--with", b, "--evaluations", "500", "--json", "--out", plan);
        var some = await RunAsync(
            "solve", a, "--with", b, "--objectives", "makespan-2", "--evaluations", "500", "--json");

        Assert.Equal(
            """["makespan","total-tardiness","makespan-2","total-tardiness-2"]""", Field(all.Output, "objectives"));
        Assert.Equal("[[7,0,9,6],[9,0,7,7]]", Field(all.Output, "front"));
        Assert.Equal("[[7]]", Field(some.Output, "front"));
        Assert.Equal(
            (0, 2), ((await RunAsync("check", a, plan, "--with", b)).Code, (await RunAsync("check", a, plan)).Code));
    }

    // The distances are the first file's: 1 one way and 10 the other.
    [Fact]
    public async Task With_may_be_repeated_and_names_the_file_that_does_not_fit()
    {
        var (a, b) =
            (_files.Write("a.dat", "2\n0 1\n0 0\n0 1\n10 0\n"), _files.Write("b.dat", "2\n0 0\n2 0\n0 7\n7 0\n"));

        var joined = await RunAsync("solve", "--with", b, a, "--with", a, "--evaluations", "500", "--json");
        var refused = await RunAsync("solve", a, "--with", _files.Write("c.dat", "1\n0 0\n"));

        Assert.Equal("[[1,20,1],[10,2,10]]", Field(joined.Output, "front"));
        Assert.Equal(2, refused.Code);
        Assert.Contains("c.dat: Its facilities number 1", refused.Messages);
    }

    [Fact]
    public async Task The_service_refuses_a_layout()
    {
        var (code, _, messages) = await RunAsync(
            "serve", "--plant", Path.Combine(AppContext.BaseDirectory, "hall.json"), "--mqtt-port", "0");

        Assert.Equal(2, code);
        Assert.Contains("A layout has no schedule", messages);
    }

    private static string Field(string json, string name) => JsonNode.Parse(json)![name]!.ToJsonString();
}
