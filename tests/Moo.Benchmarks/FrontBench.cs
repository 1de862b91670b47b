using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Benchmarks;

/// <summary>Compares a flow shop's front of two objectives with another method's.</summary>
internal sealed class FrontBench(Bench bench, DataFolder data)
{
    /// <summary>The reference point lies this share of the other front's range beyond its worst values.</summary>
    private const double Margin = 0.1;

    /// <param name="names">The instances.</param>
    /// <param name="folder">Where the other fronts are.</param>
    /// <param name="second">The objective beside makespan.</param>
    /// <param name="seconds">The time for each.</param>
    public async Task<(string, bool)> CompareAsync(string[] names, string folder, Objective second, double seconds)
    {
        var ratios = await Bench.EachAsync(names, async name =>
        {
            var problem = data.Instance(name) with { Objectives = [Objective.Makespan, second] };
            var (own, other) = ((await bench.SolveAsync(problem, seconds)).Front, data.LineFront(folder, name));
            double[] reference = [Beyond(other.Select(point => point[0])), Beyond(other.Select(point => point[1]))];
            var ratio =
                Hypervolume.Of(own.Cast<IReadOnlyList<double>>(), reference) / Hypervolume.Of(other, reference);
            Console.Error.WriteLine(
                $"{name}: {own.Length} points against {other.Length}, hypervolume ratio {ratio:0.000}");
            return ratio;
        });
        var met = ratios.Count(ratio => ratio >= 1);
        return ($"{met} of {names.Length}; ratios {ratios.Min():0.00}–{ratios.Max():0.00}", met == names.Length);
    }

    private static double Beyond(IEnumerable<double> values) =>
        Math.Ceiling(values.Max() + (Margin * (values.Max() - values.Min())));
}
