using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling.Search.Division;

/// <summary>
/// PESMO's first phase. A worker minimises one objective, and then climbs from there along the front by Tchebycheff's
/// function. What it passes on the way are the starting points for all.
/// </summary>
internal sealed class Scout<T>(Lab<T> lab)
{
    private const double TinyWeight = 1e-3;

    /// <summary>How far the utopian point lies below the minima, as a share of their range.</summary>
    private const double Utopia = 1e-3;

    private const int MostTraces = 1000;

    private readonly int _objectives = lab.Space.Axes.Length;

    /// <summary>The best that any worker finds for each objective; none if the budget ran out.</summary>
    /// <param name="until">The share of the budget at which it ends.</param>
    public Candidate<T>[] Minima(double until)
    {
        var (index, team) = (lab.Worker.Index, lab.Worker.TeamSize);
        int[] own = [.. Enumerable.Range(0, Math.Max(_objectives, team)).Where(turn => turn % team == index)];
        var found = own.TakeWhile(_ => lab.IsRunning).Select((turn, done) => Climb(
            lab.Evaluate(lab.Genetics.Create()),
            values => values[turn % _objectives],
            until * (done + 1) / own.Length)[^1]);
        var all = lab.Worker.Gather([.. found]);
        return lab.IsRunning ? [.. Enumerable.Range(0, _objectives).Select(i => all.MinBy(one => one.Values[i])!)] : [];
    }

    /// <summary>The traces of all workers, each of which starts from one minimum with weights of its own.</summary>
    public Candidate<T>[] Traces(Candidate<T>[] minima, double until)
    {
        var (first, box) = (lab.Worker.Index % _objectives, Box.Around(minima.Values()));
        var utopia = box.Broaden(Utopia).Least;
        double[] weights =
            [.. utopia.Select((_, i) => (i == first ? TinyWeight : lab.Random.Between(0.1, 1)) / box.Width(i))];
        return lab.Worker.Gather(Climb(minima[first], Tchebycheff, until));

        double Tchebycheff(double[] values) => values.Select((value, i) => weights[i] * (value - utopia[i])).Max();
    }

    /// <summary>Drops the more crowded half. A long climb ends in many tiny steps.</summary>
    private static List<Candidate<T>> Thinned(List<Candidate<T>> traces) =>
    [
        .. traces.Zip(Crowding.Distances(traces.Values()))
            .OrderByDescending(trace => trace.Second)
            .Take(MostTraces / 2)
            .Select(trace => trace.First),
    ];

    /// <summary>The parents whose values differ from the one before. The last parent comes last.</summary>
    private Candidate<T>[] Climb(Candidate<T> start, Func<double[], double> measure, double until)
    {
        var climber = ClimberFrom(start, measure(start.Values));
        List<Candidate<T>> traces = [start];
        while (lab.IsBefore(until))
        {
            var child = lab.Evaluate(climber.Propose());
            if (climber.Learn(measure(child.Values)) && !child.Values.SequenceEqual(traces[^1].Values))
            {
                traces = traces.Count < MostTraces ? traces : Thinned(traces);
                traces.Add(child);
            }
        }

        return [.. traces];
    }

    private IClimber<T> ClimberFrom(Candidate<T> start, double value) =>
        lab.Space.IsReal && start.Solution is double[] { Length: <= ElitistCma.Longest } genes
            ? (IClimber<T>)(object)new ElitistCma(genes, value, lab.Random)
            : new MutationClimber<T>(lab.Genetics, start.Solution, value);
}
