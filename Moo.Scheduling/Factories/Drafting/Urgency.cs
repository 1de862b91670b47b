using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops.Construction;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>When a rule wants each order complete, and from that, each node.</summary>
internal sealed class Urgency(Factory factory)
{
    /// <summary>
    /// The steps before a pin are wanted this many typical steps early, so that patience does not make them miss it.
    /// </summary>
    private const double PinLead = 60;

    /// <summary>Multiples of it spread evenly over a period, however many there are.</summary>
    private const double GoldenRatio = 0.618034;

    /// <summary>Each order's due date. Those without one come last.</summary>
    public double[] ByDueDate(double lead)
    {
        var undated = factory.Shop.Due.Where(double.IsFinite).DefaultIfEmpty().Max()
            + (lead * factory.Shop.Remaining.Max());
        return Array.ConvertAll(factory.Shop.Due, due => Math.Min(due, undated));
    }

    /// <summary>Each order's turn at the bottleneck, which suits a shop that cannot keep all its dates.</summary>
    public double[] ByTriage(Measure measure, double lead) =>
        new Triage(factory.Shop).Turns(
            measure, lead, [.. Enumerable.Range(0, factory.Shop.Due.Length).Select(factory.WorkedByDue)]);

    /// <summary>
    /// Moves each order to the nearest campaign of its family, which every machine then runs at about one time.
    /// </summary>
    public double[] InCampaigns(double[] wanted, double period, double phase) =>
    [
        .. wanted.Select((time, order) =>
        {
            var family = factory.Ways[factory.Shop.FirstOption[factory.Shop.First[order]]].Family;
            var offset = period * ((phase + (GoldenRatio * family)) % 1);
            return (Math.Round((time - offset) / period) * period) + offset;
        }),
    ];

    /// <summary>Works back from when each order is wanted, allowing a step some multiple of its duration.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] OfNodes(double[] wanted, double lead)
    {
        var (shop, turns) = (factory.Shop, new double[factory.Shop.Nodes]);
        for (var i = factory.InOrder.Length - 1; i >= 0; i--)
        {
            var (node, order) = (factory.InOrder[i], shop.OrderOf[factory.InOrder[i]]);
            var end = node == shop.Last[order] ? wanted[order] : double.PositiveInfinity;
            foreach (var next in factory.After(node))
            {
                end = Math.Min(end, turns[next] - (lead * shop.Shortest[next]));
            }

            turns[node] = factory.Commitments.IsTimed(node)
                ? Math.Min(end, factory.Release[node] - (PinLead * factory.TypicalTime))
                : end - factory.Wait[node];
        }

        return turns;
    }
}
