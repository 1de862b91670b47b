namespace Moo.Benchmarks.Ranks;

/// <summary>
/// Two ranks of one thread against one rank. Two threads show what MPI costs, and two separate jobs what the cores
/// allow.
/// </summary>
internal sealed class MpiBench(DataFolder data, long seed)
{
    public const string Target = "≥ 1.8 times the work; exchange < 5%";

    private static readonly (string, string)[] Instances =
    [
        ("mk10", "auto"), ("ta41", "auto"), ("100_20_01", "auto"), ("tai100a", "auto"),
        ("mk10", "pmrpea"), ("mk10", "pesmo"),
    ];

    public Task<(string, bool)> InstancesAsync(double seconds) => CompareAsync(Instances, seconds);

    public Task<(string, bool)> FactoriesAsync(string folder, double seconds) => CompareAsync(
        [(Path.Combine(folder, "400-1.json"), "auto"), (Path.Combine(folder, "2000-1.json"), "auto")], seconds);

    private async Task<(string, bool)> CompareAsync((string Instance, string Engine)[] cases, double seconds)
    {
        Console.Error.WriteLine(
            "| Instance | Engine | Two ranks | Two threads | Two jobs | Coding | Carrying | Waiting | Rounds a second "
            + "| Mean message | Largest |");
        var runs = await Bench.EachAsync(
            cases, each => MeasureAsync(new(data.Root, each.Instance, each.Engine, seconds, seed)));
        var (least, most) = (runs.Min(run => run.Gain), runs.Max(run => run.Exchange));
        return (
            $"{least:0.00} to {runs.Max(run => run.Gain):0.00} times; exchange {most:0.0%} at most",
            least >= 1.8 && most < 0.05);
    }

    private static async Task<(double Gain, double Exchange)> MeasureAsync(Trial trial)
    {
        var (one, two) = (await trial.RunAsync(ranks: 1), await trial.RunAsync(ranks: 2));
        var threads = await (trial with { Threads = 2 }).RunAsync(ranks: 1);
        var apart = await Task.WhenAll(trial.RunAsync(ranks: 1), trial.RunAsync(ranks: 1));
        Console.Error.WriteLine(
            $"| {Path.GetFileName(trial.Instance)} | `{trial.Engine}` | {two.Rate / one.Rate:0.00} "
            + $"| {threads.Rate / one.Rate:0.00} | {apart.Sum(job => job.Rate) / one.Rate:0.00} | {two.Coding:0.0%} "
            + $"| {two.Carrying:0.0%} | {two.Waiting:0.0%} | {two.Rounds:0} | {two.MeanBytes:N0} B "
            + $"| {two.MostBytes:N0} B |");
        return (two.Rate / one.Rate, two.Exchange);
    }
}
