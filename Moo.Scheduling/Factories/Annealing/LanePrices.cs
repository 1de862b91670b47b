using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>
/// The objectives that the choice and sequence of machines fix, as prices on minutes and on changes of plan.
/// </summary>
internal sealed class LanePrices(Factory factory, Lanes lanes)
{
    private readonly double[] _minute = new double[factory.Stations.Length];
    private readonly double[] _changeover = new double[factory.Stations.Length];
    private readonly double _meanRate = factory.Shop.CostPerMinute.Average() + 1e-9;
    private (double Price, double Level) _peak;
    private (double Price, double Mean) _spread;
    private double _change;

    /// <summary>Sets the prices for the lanes as they stand.</summary>
    /// <param name="measures">The objectives.</param>
    /// <param name="weights">Their weights.</param>
    /// <param name="thrift">
    /// What any minute of a machine costs besides. Without it, moves would squander every slack.
    /// </param>
    public void Set(Measure[] measures, double[] weights, double thrift)
    {
        double WeightOf(Measure measure) => Array.IndexOf(measures, measure) is >= 0 and var i ? weights[i] : 0;
        var (loads, cost) = (lanes.Load.Values.Span.ToArray(), WeightOf(Measure.Cost) / _meanRate);
        var (minute, changeover) = (thrift
            + WeightOf(Measure.TotalWorkload), thrift + WeightOf(Measure.ChangeoverTime));
        for (var machine = 0; machine < _minute.Length; machine++)
        {
            _minute[machine] = minute + (cost * factory.Shop.CostPerMinute[machine]);
            _changeover[machine] = changeover + (cost * factory.Shop.CostPerMinute[machine]);
        }

        _peak = (WeightOf(Measure.MaxWorkload), loads.Max() - (factory.TypicalTime / 2));
        _spread = (WeightOf(Measure.WorkloadVariance) / factory.TypicalTime, loads.Average());
        _change = WeightOf(Measure.PlanChanges) * factory.TypicalTime;
    }

    /// <summary>What a linked edit adds to the price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double OfEdit()
    {
        var sum = lanes.Changed.Changes is [var total, ..] ? _change * (lanes.Changed[0] - total.Old) : 0;
        foreach (var (machine, old) in lanes.Load.Changes)
        {
            sum += OfLoad(machine, lanes.Load[machine]) - OfLoad(machine, old);
        }

        foreach (var (machine, old) in lanes.Changing.Changes)
        {
            sum += _changeover[machine] * (lanes.Changing[machine] - old);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OfLoad(int machine, int load) =>
        (_minute[machine] * load)
        + (_peak.Price * OrderPrices.Above(load, _peak.Level))
        + (_spread.Price * (load - _spread.Mean) * (load - _spread.Mean));
}
