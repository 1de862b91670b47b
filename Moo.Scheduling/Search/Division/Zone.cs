using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling.Search.Division;

/// <summary>A worker's slice of objective space in PESMO: a range of one objective.</summary>
internal sealed record Zone(int Objective, double From, double To)
{
    /// <summary>
    /// Divides the objective whose range holds the most non-dominated traces into equal slices. The first and the last
    /// reach one slice further. If the minima coincide, there is nothing to divide.
    /// </summary>
    public static Zone Of(Box ranges, double[][] traces, int index, int team)
    {
        var front = traces.At(Fronts.Of(traces)[0]);
        var objective = Enumerable.Range(0, ranges.Least.Length).MaxBy(i =>
            (ranges.Most[i] > ranges.Least[i], front.Count(v => v[i] >= ranges.Least[i] && v[i] <= ranges.Most[i])));
        if (ranges.Most[objective] == ranges.Least[objective])
        {
            return new(objective, double.NegativeInfinity, double.PositiveInfinity);
        }

        var (least, width) = (ranges.Least[objective], ranges.Width(objective) / team);
        return new(
            objective,
            least + (width * (index == 0 ? -1 : index)),
            least + (width * (index == team - 1 ? team + 1 : index + 1)));
    }

    public double Violation(double[] values) => Math.Max(0, Math.Max(From - values[Objective], values[Objective] - To));

    /// <summary>
    /// The non-dominated traces in the zone, or else the dominated ones. While there are none, it looks in a zone that
    /// is half as wide again.
    /// </summary>
    public Candidate<T>[] Starts<T>(Candidate<T>[] traces, int most, bool useDominated)
    {
        var ranks = Fronts.Ranks(traces.Values());
        var nearest = traces.Min(trace => Violation(trace.Values));
        var (reach, width) = (0.0, Math.Max(To - From, nearest / 1e6));
        while (reach < nearest)
        {
            reach += (width + (2 * reach)) / 4;
        }

        var inside = Enumerable.Range(0, traces.Length).Where(i => Violation(traces[i].Values) <= reach).ToList();
        var takesAll = useDominated || !inside.Exists(i => ranks[i] == 0);
        return traces.At(inside.Where(i => takesAll || ranks[i] == 0).OrderBy(i => ranks[i]).Take(most));
    }
}
