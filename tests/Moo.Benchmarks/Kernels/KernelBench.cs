using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Moo.Benchmarks.Kernels;

/// <summary>
/// Times a kernel with BenchmarkDotNet, and gives how much faster than its baseline the widest vectors are.
/// </summary>
internal static class KernelBench
{
    public static Task<(string, bool)> SpeedUpAsync<TKernel>(double seconds, double target)
    {
        const int Iterations = 10;
        var job = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance)
            .WithWarmupCount(3)
            .WithIterationCount(Iterations)
            .WithIterationTime(TimeInterval.FromSeconds(seconds / Iterations));
        var config = ManualConfig.CreateEmpty()
            .AddJob(job)
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .AddLogger(NullLogger.Instance)
            .WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "kernels"));
        var reports = BenchmarkRunner.Run<TKernel>(config).Reports;
        var ratios = reports.GroupBy(report => report.BenchmarkCase.Parameters["Size"]).Select(SpeedUp).ToList();
        return ratios.Count == 0
            ? throw new InvalidOperationException("BenchmarkDotNet measured nothing. Build with -c Release.")
            : Task.FromResult(($"{ratios.Min():0.0}–{ratios.Max():0.0} times", ratios.Min() >= target));
    }

    private static double SpeedUp(IGrouping<object, BenchmarkReport> size)
    {
        var baseline = size.Single(report => report.BenchmarkCase.Descriptor.Baseline).ResultStatistics!.Median;
        var times = size.ToDictionary(
            report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name, report => report.ResultStatistics!.Median);
        Console.Error.WriteLine($"{size.Key}: {string.Join(", ", times.Select(t => $"{t.Key} {t.Value:0} ns"))}");
        return baseline / times["Widest"];
    }
}
