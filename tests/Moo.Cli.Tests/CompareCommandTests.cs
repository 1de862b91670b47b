using System.Text.Json.Nodes;
using Moo.Cli.Terminal;
using static Moo.Cli.Tests.Workspace;

namespace Moo.Cli.Tests;

public sealed class CompareCommandTests : IDisposable
{
    private readonly Workspace _files = new();
    private readonly string[] _command;

    public CompareCommandTests() => _command =
    [
        "compare", _files.Write("shop.fjs", Shop), "--evaluations", "300", "--threads", "1",
        "--out", _files.PathOf("study"),
    ];

    [Fact]
    public async Task Compare_prints_medians_tests_and_how_many_runs_it_would_need()
    {
        var preference = _files.Write("p.json", """{ "kind": "rmp", "profiles": [{ "makespan": 6 }] }""");

        var (code, output, _) = await RunAsync(
            [.. _command, "--engines", "auto,nsga2", "--runs", "2", "--preference", preference]);

        Assert.Equal(0, code);
        Assert.Matches(
            @"(?s)nsga2 +│ 0 \(0\) .*Best category.*auto +│ 2 +│ 1 .*auto vs nsga2 .*too few runs.*Holm.*--runs 4",
            output);
    }

    [Fact]
    public async Task Compare_prints_json_and_nothing_else()
    {
        var (_, output, _) = await RunAsync(
            [.. _command, "--engines", "auto,nsga2", "--runs=4", "--seed=7", "--objectives", "makespan", "--json"]);

        var summary = JsonNode.Parse(output)!;
        var instance = summary["instances"]![0]!;
        Assert.Equal((4, 7), ((int)summary["runs"]!, (int)summary["seed"]!));
        Assert.Equal("[5]", instance["least"]!.ToJsonString());
        Assert.Equal("no difference shown", (string?)instance["comparisons"]![0]!["verdict"]);
    }

    [Fact]
    public async Task An_interrupted_study_says_how_to_resume_and_keeps_its_runs()
    {
        string[] command = [.. _command, "--engines", "auto,nsga2", "--runs"];
        await RunAsync([.. command, "1"]);
        var journal = File.ReadAllText(_files.PathOf("study/journal.jsonl"));
        using var interrupt = new CancellationTokenSource();
        using var messages = new Interrupter(interrupt);

        var code = await MooCommand.RunAsync(
            [.. command, "2"], new Streams(Stream.Null, messages, false, false), interrupt.Token);

        Assert.Equal((130, journal), (code, File.ReadAllText(_files.PathOf("study/journal.jsonl"))));
        Assert.Contains("Give the same command to resume.", messages.ToString());
        var resumed = await RunAsync([.. command, "2"]);
        Assert.StartsWith("2 of 4 runs done; now shop.fjs, auto, seed 2.", resumed.Messages);
        Assert.StartsWith(journal, File.ReadAllText(_files.PathOf("study/journal.jsonl")));
    }

    [Theory]
    [InlineData("--runs 2", "--engines")]
    [InlineData("--engines auto,nsga3 absent.fjs", "(?s)nsga3.*absent.fjs: There is no such file")]
    [InlineData("--engines auto,auto", "'auto' is given more than once")]
    [InlineData("--engines auto --runs 0", "--runs: '0' will not do")]
    [InlineData("--engines auto --runs 1001", "runs: Give from 1 to 1000")]
    [InlineData("--engines auto --objectives makespam", "shop.fjs: .*makespam")]
    public async Task Bad_input_is_refused_before_any_run(string options, string message)
    {
        var (code, output, messages) = await RunAsync([.. _command, .. options.Split(' ')]);

        Assert.Equal((2, ""), (code, output));
        Assert.Matches(message, messages);
        Assert.False(Directory.Exists(_files.PathOf("study")));
    }

    public void Dispose() => _files.Dispose();

    /// <summary>Presses Ctrl+C at the first message.</summary>
    private sealed class Interrupter(CancellationTokenSource interrupt) : StringWriter
    {
        public override void WriteLine(string? value)
        {
            base.WriteLine(value);
            interrupt.Cancel();
        }
    }
}
