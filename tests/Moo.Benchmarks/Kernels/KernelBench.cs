using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Moo.Benchmarks.Kernels;

/// <summary>Times a kernel with BenchmarkDotNet, and gives how much faster than its baseline the widest vectors are.</summary>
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
        var sizes = BenchmarkRunner.Run<TKernel>(config).Reports.GroupBy(report => report.BenchmarkCase.Parameters["Size"]);
        var ratios = sizes.Select(size =>
        {
            var times = size.ToDictionary(report => report.BenchmarkCase.Descriptor, report => report.ResultStatistics!.Median);
            Console.Error.WriteLine(
                $"{size.Key}: {string.Join(", ", times.Select(time => $"{time.Key.WorkloadMethod.Name} {time.Value:0} ns"))}");
            return times.Single(time => time.Key.Baseline).Value / times.Single(time => time.Key.WorkloadMethod.Name == "Widest").Value;
        }).ToList();
        return ratios.Count == 0
            ? throw new InvalidOperationException("BenchmarkDotNet measured nothing. Build with -c Release.")
            : Task.FromResult(($"{ratios.Min():0.0}–{ratios.Max():0.0} times", ratios.Min() >= target));
    }
}
