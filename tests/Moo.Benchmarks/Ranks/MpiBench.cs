using MathNet.Numerics.Statistics;

namespace Moo.Benchmarks.Ranks;

/// <summary>
/// Two ranks of one thread against one rank. Two threads show what MPI costs, and two separate jobs what the cores
/// allow.
/// </summary>
internal sealed class MpiBench(DataFolder data, long seed)
{
    public const string Target = "≥ 1.8 times the work; exchange < 5%";

    /// <summary>The speed of shared cores drifts by more than what is measured, so figures are medians.</summary>
    private const int Repeats = 3;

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
        var runs = await Bench.EachAsync([.. Enumerable.Repeat(trial, Repeats)], RunAsync);
        Console.Error.WriteLine(
            $"| {Path.GetFileName(trial.Instance)} | `{trial.Engine}` | {Median(run => run.Ranks):0.00} "
            + $"| {Median(run => run.Threads):0.00} | {Median(run => run.Jobs):0.00} "
            + $"| {Median(run => run.Traffic.Coding):0.0%} | {Median(run => run.Traffic.Carrying):0.0%} "
            + $"| {Median(run => run.Traffic.Waiting):0.0%} | {Median(run => run.Traffic.Rounds):0} "
            + $"| {Median(run => run.Traffic.MeanBytes):N0} B | {runs.Max(run => run.Traffic.MostBytes):N0} B |");
        return (Median(run => run.Ranks), Median(run => run.Traffic.Exchange));

        double Median(Func<Gains, double> figure) => runs.Select(figure).Median();
    }

    private static async Task<Gains> RunAsync(Trial trial)
    {
        var (one, two) = (await trial.RunAsync(ranks: 1), await trial.RunAsync(ranks: 2));
        var threads = await (trial with { Threads = 2 }).RunAsync(ranks: 1);
        var apart = await Task.WhenAll(trial.RunAsync(ranks: 1), trial.RunAsync(ranks: 1));
        return new(two.Rate / one.Rate, threads.Rate / one.Rate, apart.Sum(job => job.Rate) / one.Rate, two);
    }

    /// <summary>The work of two ranks, threads or jobs over that of one rank, and the traffic of the ranks.</summary>
    private sealed record Gains(double Ranks, double Threads, double Jobs, Traffic Traffic);
}
