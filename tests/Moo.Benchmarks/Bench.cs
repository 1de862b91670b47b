using System.Diagnostics;
using Moo.Benchmarks.Learning;
using Moo.Benchmarks.Papers;
using Moo.Benchmarks.Ranks;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Benchmarks;

/// <summary>The measurements. Each instance's figures go to standard error as they come.</summary>
internal sealed class Bench(DataFolder data, long seed, int threads, CancellationToken cancellation)
{
    public long Seed => seed;

    public RmpBench Rmp => new(this, data);

    public ProofBench Proofs => new(this, data);

    public LearningBench Learning => new(seed, cancellation);

    public MpiBench Mpi => new(data, seed);

    private static long PeakMegabytes => Process.GetCurrentProcess().PeakWorkingSet64 / 1_000_000;

    public async Task<(string, bool)> MeanGapAsync(string[] names, double seconds, double target)
    {
        var mean = (await EachAsync(names, name => GapAsync(name, seconds))).Average();
        return ($"{mean:0.00}%", mean <= target);
    }

    public async Task<(string, bool)> ExactFrontsAsync(string[] names, double seconds)
    {
        var exact = await EachAsync(names, async name =>
        {
            var (front, truth) = ((await SolveAsync(data.Instance(name), seconds)).Front, data.ExactFront(name));
            var found = truth.Count(point => front.Any(own => own.SequenceEqual(point)));
            Console.Error.WriteLine($"{name}: {found} of {truth.Length} points, and {front.Length - found} others");
            return found == truth.Length && found == front.Length;
        });
        return ($"{exact.Count(isExact => isExact)} of {names.Length} exact", exact.TrueForAll(isExact => isExact));
    }

    public async Task<(string, bool)> CoverBaselinesAsync(string[] names, double seconds)
    {
        var counts = await EachAsync(names, async name =>
        {
            var (front, baseline) = ((await SolveAsync(data.Instance(name), seconds)).Front, data.BaselineFront(name));
            var covered = baseline.Count(point => front.Any(own => Dominance.Covers(own.AsSpan(), point)));
            Console.Error.WriteLine($"{name}: {front.Length} points cover {covered} of {baseline.Length}");
            return (Covered: covered, All: baseline.Length);
        });
        var (covered, all) = (counts.Sum(count => count.Covered), counts.Sum(count => count.All));
        return ($"{covered} of {all} points", covered == all);
    }

    public async Task<(string, bool)> LargeAsync(string[] names, double seconds)
    {
        var gaps = await EachAsync(names, async name => $"{await GapAsync(name, seconds):0.0}%");
        return ($"gaps {string.Join(", ", gaps)}; process peak {PeakMegabytes} MB", PeakMegabytes < 300);
    }

    /// <summary>The time includes building and checking the best solution.</summary>
    public async Task<(string, bool)> ScaleAsync(Func<Problem>[] problems, double seconds)
    {
        var longest = 0.0;
        foreach (var problem in problems.Select(make => make()))
        {
            var clock = Stopwatch.StartNew();
            var result = await new Solver().SolveAsync(problem, Options(seconds), null, cancellation);
            var (searched, parts) = (clock.Elapsed, result.Best.Operations.Length + result.Best.Assignment.Length);
            Console.Error.WriteLine(
                $"{problem.Plant.Kind}: {string.Join(' ', result.Best.Values)} after {searched.TotalSeconds:0.00} s; "
                + $"its {parts} parts checked after {clock.Elapsed.TotalSeconds:0.00} s");
            longest = Math.Max(longest, clock.Elapsed.TotalSeconds / seconds);
        }

        var isMet = longest <= 1.05 && PeakMegabytes < 300;
        return ($"at most {longest:0.0%} of the limit; process peak {PeakMegabytes} MB", isMet);
    }

    public Task<(string, bool)> CompareFrontsAsync(string[] names, string folder, Objective second, double seconds) =>
        new FrontBench(this, data).CompareAsync(names, folder, second, seconds);

    public (string, bool) CheckIndicators() => new IndicatorBench(data).Check();

    public async Task<(string, bool)> TimingAsync(string[] names, double seconds, Prover? prover = null)
    {
        var runs = await EachAsync(names, async name =>
        {
            var problem = data.Instance(name);
            var options = Options(seconds) with { Prover = prover };
            var clock = Stopwatch.StartNew();
            await new Solver().SolveAsync(problem, options, null, cancellation);
            return (Share: clock.Elapsed.TotalSeconds / seconds, Delay: await CancellationDelayAsync(problem, options));
        });
        var (share, delay) = (runs.Max(run => run.Share), runs.Max(run => run.Delay));
        return ($"at most {share:0.0%} of the limit; {delay:0} ms", share <= 1.05 && delay <= 100);
    }

    private static async Task<double> CancellationDelayAsync(Problem problem, SolveOptions options)
    {
        using var source = new CancellationTokenSource();
        var solve = new Solver().SolveAsync(problem, options, null, source.Token);
        await Task.Delay(options.TimeLimit!.Value * 0.75);
        var clock = Stopwatch.StartNew();
        await source.CancelAsync();
        await solve;
        return clock.Elapsed.TotalMilliseconds;
    }

    public static async Task<List<T>> EachAsync<TCase, T>(TCase[] cases, Func<TCase, Task<T>> measure)
    {
        var figures = new List<T>();
        foreach (var each in cases)
        {
            figures.Add(await measure(each));
        }

        return figures;
    }

    private async Task<double> GapAsync(string name, double seconds)
    {
        var problem = data.Instance(name);
        var result = await SolveAsync(problem with { Objectives = [Objective.For(problem)[0]] }, seconds);
        var (value, best) = (result.Best.Values[0], data.BestKnown(name));
        var gap = 100 * (value - best) / best;
        Console.Error.WriteLine(
            $"{name}: {value} against {best}, gap {gap:0.00}%, "
            + $"{result.Evaluations} evaluations in {result.Elapsed.TotalSeconds:0.0} s");
        return gap;
    }

    /// <summary>Solves, and checks the solution of every point of the front.</summary>
    public async Task<Result> SolveAsync(Problem problem, double seconds, Prover? prover = null)
    {
        var result = await new Solver().SolveAsync(
            problem, Options(seconds) with { Top = SolveOptions.All, Prover = prover }, null, cancellation);
        var faults = result.Solutions.SelectMany(solution => result.Kind == PlantKind.Layout
            ? Checker.CheckLayout(problem, solution.Assignment, solution.Values)
            : Checker.Check(problem, solution.Operations, solution.Values));
        return faults.FirstOrDefault() is { } fault ? throw new InvalidOperationException(fault.ToString()) : result;
    }

    /// <summary>Solves with the seed of one of several runs.</summary>
    public Task<Result> RunAsync(Problem problem, SolveOptions options, int run) =>
        new Solver().SolveAsync(problem, options with { Seed = seed + run }, null, cancellation);

    public SolveOptions Options(double seconds) =>
        new() { TimeLimit = TimeSpan.FromSeconds(seconds), Threads = threads, Seed = seed };
}
