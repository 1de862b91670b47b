using MathNet.Numerics.Statistics;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Benchmarks.Papers;

/// <summary>The experiments of the PESMO paper, with its medians.</summary>
internal sealed class ZdtBench(Bench bench)
{
    private const int Runs = 21;
    private const double Tolerance = 0.001;

    // The true fronts reach from (0, 1) to (1, 0), but for these.
    private static readonly Dictionary<string, (double[] Ideal, double[] Nadir)> Ranges = new()
    {
        ["zdt3"] = ([0, -0.7733690123], [0.8518328654, 1]),
        ["zdt6"] = ([0.2807753191, 0], [1, 0.9211652202]),
    };

    private static readonly (string Engine, string Function, double Median)[] Published =
    [
        ("pesmo", "zdt1", 0.661719), ("pesmo", "zdt2", 0.328151), ("pesmo", "zdt3", 0.515772),
        ("pesmo", "zdt4", 0.6617), ("pesmo", "zdt6", 0.399319),
        ("nsga2", "zdt1", 0.659377), ("sms-emoa", "zdt1", 0.662050),
    ];

    public async Task<(string, bool)> HypervolumesAsync()
    {
        var widest = 0.0;
        foreach (var (engine, function, published) in Published)
        {
            var results =
                await Bench.EachAsync([.. Enumerable.Range(0, Runs)], run => SolveAsync(engine, function, run, 2));
            var median = results.Select(result => Volume(result, function)).Median();
            Console.Error.WriteLine(
                $"{engine} on {function}: {median:0.000000} against {published}, "
                + $"with at most {results.Max(result => result.Front.Length)} points");
            widest = Math.Max(widest, Math.Abs(median - published));
        }

        return ($"at most {widest:0.00000} apart", widest <= Tolerance);
    }

    /// <summary>One worker against two, in turns.</summary>
    public async Task<(string, bool)> SpeedUpAsync()
    {
        var speedUps = await Bench.EachAsync(["zdt1", "zdt2", "zdt3", "zdt4", "zdt6"], async function =>
        {
            await SolveAsync("pesmo", function, 0, 1);
            var pairs = await Bench.EachAsync([.. Enumerable.Range(0, Runs / 3)], async run =>
                (One: await SolveAsync("pesmo", function, run, 1), Two: await SolveAsync("pesmo", function, run, 2)));
            var speedUp = pairs.Select(pair => pair.One.Elapsed / pair.Two.Elapsed).Median();
            var loss = pairs.Select(pair => Volume(pair.One, function) - Volume(pair.Two, function)).Median();
            Console.Error.WriteLine($"{function}: {speedUp:0.0} times as fast, for {loss:0.0000} less hypervolume");
            return speedUp;
        });
        return ($"{speedUps.Min():0.0} to {speedUps.Max():0.0} times", speedUps.Min() > 2);
    }

    private static double Volume(Result result, string function)
    {
        var (ideal, nadir) = Ranges.GetValueOrDefault(function, ([0, 0], [1, 1]));
        var scaled = result.Front.Select(point => point.Select((v, i) => (v - ideal[i]) / (nadir[i] - ideal[i])));
        return Hypervolume.Of(scaled.Select(point => point.ToArray()), [1, 1]);
    }

    private Task<Result> SolveAsync(string engine, string function, int run, int threads) => bench.RunAsync(
        Problem.Of(Zdt.Named(function)),
        new() { Engine = Engine.Parse(engine), Evaluations = function == "zdt4" ? 50_000 : 25_000, Threads = threads },
        run);
}
