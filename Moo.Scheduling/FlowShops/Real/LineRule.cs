using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>
/// A dispatch rule for a line. It takes the most urgent order next, unless another saves changeovers.
/// </summary>
internal sealed class LineRule(Factory factory)
{
    /// <summary>
    /// How many of the most urgent orders compete: fewer on a huge line, to keep a sequence quick to build.
    /// </summary>
    private readonly int _lookahead = Math.Clamp(4_000_000 / (1 + factory.Shop.Operations.Length), 2, 200);

    private readonly JobShop _shop = factory.Shop;

    /// <param name="measure">The objective.</param>
    /// <param name="thrift">By how many minutes of urgency a minute of changeover is worth avoiding.</param>
    /// <param name="jitter">Gives the minutes that are added to an order's urgency.</param>
    public List<int> Build(Measure measure, double thrift, Func<double> jitter)
    {
        var urgency = Array.ConvertAll(_shop.First, node => Urgency(measure, _shop.OrderOf[node]) + jitter());
        var (waiting, sequence) =
            (new Queue<int>(Sequences.By(urgency.Length, order => urgency[order])), new List<int>());
        var last = new Column<int>([.. _shop.Machines.Select((_, machine) => factory.HeadWay(machine))]);
        for (var rivals = new List<int>(); sequence.Count < urgency.Length;)
        {
            while (rivals.Count < _lookahead && waiting.TryDequeue(out var order))
            {
                rivals.Add(order);
            }

            var next = rivals.MinBy(order => urgency[order] + (thrift * Changeovers(order, last)));
            rivals.Remove(next);
            sequence.Add(next);
            for (var way = WaysOf(next).First; way <= WaysOf(next).Last; way++)
            {
                ref var previous = ref last[factory.Ways[way].Machine];
                previous = factory.Ways[way].Time > 0 ? way : previous;
            }
        }

        return sequence;
    }

    /// <summary>The minute from which an order is wanted.</summary>
    private double Urgency(Measure measure, int order) =>
        measure.IsAboutLateness() ? Math.Max(_shop.Ready[order], Math.Min(_shop.Due[order], OpenHours.Never))
        : _shop.Ready[order] + (measure == Measure.TotalFlowTime ? _shop.Remaining[_shop.First[order]] : 0);

    private (int First, int Last) WaysOf(int order) =>
        (_shop.FirstOption[_shop.First[order]], _shop.FirstOption[_shop.Last[order]]);

    private int Changeovers(int order, Column<int> last)
    {
        var minutes = 0;
        for (var (index, end) = WaysOf(order); index <= end; index++)
        {
            ref readonly var way = ref factory.Ways[index];
            minutes += way.Time > 0 ? way.ChangeoverAfter(factory.Ways[last[way.Machine]]) : 0;
        }

        return minutes;
    }
}
