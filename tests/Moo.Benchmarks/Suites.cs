using Moo.Benchmarks.Kernels;
using Moo.Benchmarks.Papers;
using Moo.Benchmarks.Ranks;
using Moo.Benchmarks.Service;
using Moo.Scheduling;
using Moo.Scheduling.OrTools;

namespace Moo.Benchmarks;

internal static class Suites
{
    private static readonly string[] Kacem = ["kacem4x5", "kacem8x8", "kacem10x7", "kacem10x10", "kacem15x10"];
    private static readonly string[] Brandimarte = [.. Enumerable.Range(1, 10).Select(i => $"mk{i:00}")];
    private static readonly string[] Dauzere = [.. Enumerable.Range(1, 18).Select(i => $"{i:00}a")];
    private static readonly string[] Classic =
        ["ft10", "la21", "la29", "la40", "abz7", "ta01", "ta21", "ta41", "ta51", "ta71"];
    private static readonly string[] Industrial = ["bel00", "bel01", "dct-short-100-10000-1", "dct-long-100-10000-1"];
    private static readonly string[] Unseen =
    [
        "mk11", "mk12", "mk13", "mk14", "mk15", "mfjs08", "mfjs09", "mfjs10",
        "behnke11", "behnke16", "behnke31", "behnke36", "behnke51", "behnke56", "ft20",
    ];

    private static readonly string[] Taillard = [.. Enumerable.Range(0, 12).Select(i => $"ta{(10 * i) + 1:000}")];
    private static readonly string[] WithFlowTime =
        [.. Enumerable.Range(1, 10).Select(i => $"ta{i:000}"), .. Taillard[1..^1]];
    private static readonly string[] WithTardiness =
        ["020_10_01", "020_20_01", "050_10_01", "050_20_01", "100_10_01", "100_20_01"];
    private static readonly string[] Qaplib =
        ["chr20a", "ste36a", "nug30", "kra30a", "bur26a", "tai50a", "tai50b", "tai100a", "sko100a", "tai150b"];
    private static readonly string[] KnowlesCorne =
        [.. "1rl 2rl 3rl 4rl 5rl 1uni 2uni 3uni".Split(' ').Select(kind => $"KC10-2fl-{kind}")];
    private static readonly Func<Problem>[] Huge =
    [
        () => MadeUp.FlowShop(800, 60, Objective.Makespan),
        () => MadeUp.FlowShop(800, 60, Objective.Makespan, Objective.TotalTardiness),
        () => MadeUp.Layout(500, flows: 1),
        () => MadeUp.Layout(500, flows: 2),
    ];

    public static IReadOnlyList<Suite> All { get; } =
    [
        new("kacem", "The five Kacem fronts", 1, "exact", (b, s) => b.ExactFrontsAsync(Kacem, s)),
        new("fronts", "The fronts of mk01, mfjs01, mfjs02", 5, "exact", (b, s) =>
            b.ExactFrontsAsync(["mk01", "mfjs01", "mfjs02"], s)),
        Gap("mk", "mk01–mk10", Brandimarte, 0.8),
        Gap("dauzere", "01a–18a", Dauzere, 1.2),
        Gap("classic", "Ten classic job shops", Classic, 1.5),
        new("baseline", "The fronts of mk01–mk10", 10, "cover the baseline", (b, s) =>
            b.CoverBaselinesAsync(Brandimarte, s)),
        new(
            "industrial",
            "Four industrial job shops",
            10,
            "valid, under 300 MB",
            (b, s) => b.LargeAsync(Industrial, s)),
        new("timing", "Time limit and cancelling, 12 to 10,000 operations", 1, "5%; 100 ms", (b, s) =>
            b.TimingAsync(["kacem4x5", "mk10", "ta41", Industrial[^1]], s)),
        Gap("unseen", "Fifteen instances that were not tuned on", Unseen, 1.5),
        Gap("taillard", "Twelve of Taillard's flow shops", Taillard, 0.5),
        new("tardiness", "Six fronts of makespan and tardiness", 0.5, "hypervolume ≥ ParadisEO's", (b, s) =>
            b.CompareFrontsAsync(WithTardiness, "fronts-tardiness", Objective.TotalTardiness, s)),
        new("flow-time", "Twenty fronts of makespan and flow time", 10, "hypervolume ≥ the published", (b, s) =>
            b.CompareFrontsAsync(WithFlowTime, "fronts-flowtime", Objective.TotalFlowTime, s)),
        Gap("qaplib", "Ten layouts of QAPLIB", Qaplib, 0.3),
        new("mqap", "Eight KC10 fronts", 1, "exact", (b, s) => b.ExactFrontsAsync(KnowlesCorne, s)),
        new(
            "scale",
            "A flow shop of 800×60; a layout of 500",
            10,
            "in time, under 300 MB",
            (b, s) => b.ScaleAsync(Huge, s)),
        new("insertions", "All insertions for tardiness, against scalar", 1, "≥ 15 times", (_, s) =>
            KernelBench.SpeedUpAsync<Insertions>(s, 15)),
        new("swaps", "A layout's step, against one lane", 1, "faster", (_, s) => KernelBench.SpeedUpAsync<Swaps>(s, 1)),
        new("indicators", "Published values of quality indicators", 0, "every row", (b, _) =>
            Task.FromResult(b.CheckIndicators())),
        new("zdt", "The PESMO paper's hypervolumes", 0, "within 0.001", (b, _) => new ZdtBench(b).HypervolumesAsync()),
        new("speed-up", "pesmo, two workers against one", 0, "over 2 times", (b, _) => new ZdtBench(b).SpeedUpAsync()),
        new("rmp", "moga-rmp against moga", 5, "better, sooner, more", (b, s) => b.Rmp.InsideAgainstAfterAsync(s)),
        new("rmp-auto", "auto in 1 s against moga-rmp", 60, "never a worse category", (b, s) => b.Rmp.AutoAsync(s)),
        new("learning", "50 simulated planners", 0, "best in 90%; 90% of pairs; under 200 ms", (b, _) =>
            Task.FromResult(b.Learning.Targets())),
        new("learning-baselines", "The same, careless or not asked", 0, "asking beats chance", (b, _) =>
            Task.FromResult(b.Learning.Baselines())),
        new("proofs", "Four Kacem fronts, mk01, mfjs01–03", 30, "proven", (b, s) =>
            b.Proofs.FrontsAsync([.. Kacem[..^1], "mk01", "mfjs01", "mfjs02", "mfjs03"], s)),
        new("hard-proof", "The front of Kacem 15x10", 90, "proven", (b, s) => b.Proofs.FrontsAsync(Kacem[^1..], s)),
        new("bound", "ta41", 10, "not proven; bound ≥ 1800", (b, s) => b.Proofs.BoundAsync("ta41", s, 1800)),
        new("bounds", "Bounds against every best known value", 3, "none above", (b, s) => b.Proofs.AllBoundsAsync(s)),
        new("proof-timing", "Time limit and cancelling in a proof", 5, "5%; 100 ms", (b, s) =>
            b.TimingAsync(["mk10", "ta41", "ta051", "chr20a"], s, CpSat.Prover)),
        new("mpi", "Two MPI ranks against one", 10, MpiBench.Target, (b, s) => b.Mpi.InstancesAsync(s)),
    ];

    /// <summary>The suites that need a folder of factories.</summary>
    public static IReadOnlyList<Suite> OfFactories(string folder) =>
    [
        new("factory", "Factories of 400 orders", 10, "≤ 5% of the rule's tardiness", (b, s) =>
            new FactoryBench(b, folder).TardinessAsync(400, s, 0.05)),
        new("large-factory", "Factories of 2,000 orders", 60, "≤ 10%, under 500 MB", (b, s) =>
            new FactoryBench(b, folder).TardinessAsync(2000, s, 0.1)),
        new("replan", "A rush order; a breakdown", 1, "a plan with ≤ 5% changed", (b, s) =>
            new FactoryBench(b, folder).ReplanAsync(s)),
        new("first-plan", "10,000 and 100,000 operations", 0, "1 s; 15 times that", (b, _) =>
            new FactoryBench(b, folder).FirstPlanAsync()),
        new("mpi-factory", "Two MPI ranks against one, in factories", 10, MpiBench.Target, (b, s) =>
            b.Mpi.FactoriesAsync(folder, s)),
        new("flood", "10,000 orders, 100 in flight", 0, "receipts in 60 s; all planned", (_, _) =>
            new ServiceBench(folder).FloodAsync(100)),
        new("one-by-one", "10,000 orders, one in flight", 0, "receipts in 60 s; all planned", (_, _) =>
            new ServiceBench(folder).FloodAsync(1)),
        new("latency", "From an order to its schedule", 0, "p95 ≤ 1 s", (_, _) =>
            new ServiceBench(folder).LatencyAsync()),
        new("month", "Five weeks of orders and events", 0, "level off", (_, _) => new Month(folder).RunAsync()),
        new("page", "The chart at 10,000 operations", 0, "p95 ≤ 2 frames", (_, _) => new PageBench(folder).RunAsync()),
    ];

    private static Suite Gap(string name, string work, string[] instances, double target) =>
        new(name, work, 10, $"gap ≤ {target}%", (bench, seconds) => bench.MeanGapAsync(instances, seconds, target));
}
