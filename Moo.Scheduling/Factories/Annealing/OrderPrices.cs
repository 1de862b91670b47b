using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>
/// The objectives that hang on completions, as a price on each order's. A greatest value is priced by what stands above
/// a level somewhat below it.
/// </summary>
internal sealed class OrderPrices(Factory factory, Timeline line, double[] insistence)
{
    /// <summary>
    /// Lateness counts by the clock for this share, and in working time for the rest. By the clock alone, a minute of
    /// work can cost a weekend, and the search could not feel its way.
    /// </summary>
    private const double ClockShare = 0.25;

    /// <summary>
    /// An order that is within a few steps of being late pays this share of the price, so that slack builds up.
    /// </summary>
    private const double CushionShare = 0.03;

    private readonly double _cushion = 3 * factory.TypicalTime;
    private readonly double _meanPriority = factory.Shop.Priority.DefaultIfEmpty().Average() + 1e-9;
    private readonly double[] _lateness = new double[factory.Shop.Orders.Length];
    private readonly double[] _scratch = new double[factory.Shop.Orders.Length];
    private readonly (OpenHours Hours, int Wait, double Due)[] _ends =
        [.. factory.Shop.Last.Select((node, order) =>
            (factory.HoursOf(node), factory.Wait[node], factory.WorkedByDue(order)))];

    private (double Price, double Level) _span;
    private (double Price, double Level) _worst;
    private double _flow;
    private double _late;

    /// <summary>What a minute of new delay to an order costs, about.</summary>
    public double Urgency { get; private set; }

    /// <summary>Sets the prices for the timeline as it stands.</summary>
    public void Set(Measure[] measures, ReadOnlySpan<double> weights)
    {
        (_span, _worst, _flow, _late, Urgency) = (default, default, 0, 0, 0);
        Array.Clear(_lateness);
        for (var i = 0; i < measures.Length; i++)
        {
            Urgency += Add(measures[i], weights[i]) ? weights[i] : 0;
        }
    }

    /// <summary>The price of an order's completion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int order, int completion)
    {
        var (hours, wait, due) = _ends[order];
        var (late, worked) = (completion - factory.Shop.Due[order], hours.Worked(Math.Max(0, completion - wait)) - due);
        var lateness = (ClockShare * Above(late, 0)) + ((1 - ClockShare) * Above(worked, 0))
            + (CushionShare * Above(worked, -_cushion));
        return (_lateness[order] * lateness)
            + (_late * (late > 0 ? _cushion + double.MinNative(late, 4 * _cushion) : 0))
            + (_worst.Price * Above(late, _worst.Level))
            + (_span.Price * Above(completion, _span.Level))
            + (_flow * completion);
    }

    /// <summary>What a minute of an order's completion is worth where it stands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Slope(int order) => Of(order, Completion(order)) - Of(order, Completion(order) - 1);

    /// <summary>The latest completion of an order that costs little more than its present one.</summary>
    public int Allowance(int order)
    {
        var grace = _lateness[order] + _late > 0 ? 0 : _worst.Price > 0 ? _worst.Level : double.PositiveInfinity;
        var free = Math.Min(factory.Shop.Due[order] + grace, _span.Price > 0 ? _span.Level : OpenHours.Never);
        return (int)Math.Max(Completion(order), free);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Above(double value, double level) => double.MaxNative(value - level, 0);

    private int Completion(int order) => line.Done(factory.Shop.Last[order]);

    /// <summary>Adds a measure's price, and tells whether it hangs on completions.</summary>
    private bool Add(Measure measure, double weight)
    {
        switch (measure)
        {
            case Measure.TotalTardiness or Measure.WeightedTardiness:
                for (var order = 0; order < _lateness.Length; order++)
                {
                    var priority = measure == Measure.TotalTardiness ? 1 : factory.Shop.Priority[order] / _meanPriority;
                    _lateness[order] += weight * priority * insistence[order];
                }

                return true;
            case Measure.Makespan:
                _span = (weight, Level(order => Completion(order)));
                return true;
            case Measure.MaxTardiness:
                _worst = (weight, Math.Max(0, Level(order => Completion(order) - factory.Shop.Due[order])));
                return true;
            case Measure.TotalFlowTime:
                _flow = weight;
                return true;
            case Measure.LateOrders:
                _late = weight;
                return true;
            default:
                return false;
        }
    }

    /// <summary>A level that only a few orders stand above: about one for every third machine.</summary>
    private double Level(Func<int, double> value)
    {
        for (var order = 0; order < _scratch.Length; order++)
        {
            _scratch[order] = value(order);
        }

        Array.Sort(_scratch);
        return _scratch[Math.Max(0, _scratch.Length - 2 - (int)(factory.BusyMachines / 3))] - 1;
    }
}
