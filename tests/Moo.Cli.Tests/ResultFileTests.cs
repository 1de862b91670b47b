using System.Text.Json.Nodes;

namespace Moo.Cli.Tests;

public sealed class ResultFileTests : IDisposable
{
    private readonly Workspace _files = new();

    [Fact]
    public async Task A_result_of_a_later_format_is_refused()
    {
        var (shop, saved) = (_files.Write("shop.fjs", Workspace.Shop), _files.PathOf("plan.json"));
        await Workspace.RunAsync("solve", shop, "--evaluations", "500", "--out", saved);
        File.WriteAllText(saved, File.ReadAllText(saved).Replace("\"formatVersion\": 1", "\"formatVersion\": 2"));

        var (code, _, messages) = await Workspace.RunAsync("check", shop, saved);

        Assert.Equal(2, code);
        Assert.Contains("formatVersion: This Moo reads results up to version 1.", messages);
    }

    [Fact]
    public async Task A_result_that_cannot_be_saved_is_still_printed()
    {
        using var interrupt = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        var (folder, kept) = (Directory.CreateDirectory(_files.PathOf("passing")), _files.PathOf("kept.json"));
        var saved = Path.Combine(folder.FullName, "plan.json");
        var running = Workspace.RunUntilAsync(
            ["solve", "zdt1", "--seconds", "9999", "--threads", "1", "--json", "--checkpoint", kept, "--out", saved],
            interrupt.Token);
        while (!File.Exists(kept) && !running.IsCompleted)
        {
            await Task.Delay(20);
        }

        folder.Delete();
        await interrupt.CancelAsync();

        var (code, output, messages) = await running;
        Assert.Equal(2, code);
        Assert.Matches("^--out: .* cannot be written.*\n$", messages);
        Assert.NotEmpty(JsonNode.Parse(output)!["front"]!.AsArray());
    }

    public void Dispose() => _files.Dispose();
}
