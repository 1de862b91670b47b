using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.JobShops;

/// <summary>Computes a problem's objective values quickly, from completions and workloads.</summary>
internal sealed class Gauge
{
    /// <summary>
    /// Fractional values are rounded to this, so that the order of a sum cannot split one point in two.
    /// </summary>
    public const double Resolution = 1e-6;

    private readonly JobShop _shop;
    private readonly ImmutableArray<IObjective> _objectives;
    private readonly double _releases;

    public Gauge(JobShop shop)
    {
        (_shop, _objectives) = (shop, Objective.For(shop.State.Problem));
        _releases = shop.Orders.Sum(order => Minutes.Release(order, shop.State.Now));
        Measures = [.. _objectives.Select(objective => (objective as Objective)?.Measure ?? Measure.Custom)];
        Work = Measures.Sum(measure => 10 + (measure == Measure.Custom ? 5 * shop.Nodes
            : measure.DependsOnLoadsAlone() ? shop.Machines.Length
            : shop.Orders.Length));
    }

    public Measure[] Measures { get; }

    /// <summary>What one reading costs, in the units of <see cref="IWorker{T}.Spend"/>.</summary>
    public int Work { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Timetable table, Span<double> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Measures[i] == Measure.Custom ? Custom(i, table.View)
                : Measures[i].DependsOnLoadsAlone() ? OfLoads(Measures[i], table.Load.Span[.._shop.Machines.Length])
                : OfEnds(Measures[i], table.End);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double OfLoads(Measure measure, ReadOnlySpan<int> loads)
    {
        var (total, most, squares, cost) = (0L, 0, 0L, 0.0);
        for (var machine = 0; machine < loads.Length; machine++)
        {
            var load = loads[machine];
            (total, most) = (total + load, Branchless.Max(most, load));
            (squares, cost) = (squares + ((long)load * load), cost + (load * _shop.CostPerMinute[machine]));
        }

        return measure switch
        {
            Measure.TotalWorkload => total,
            Measure.MaxWorkload => most,
            Measure.Cost => Rounded(cost),
            _ => Rounded((double)(((Int128)squares * loads.Length) - (total * total)) / loads.Length / loads.Length),
        };
    }

    public double OfEnds(Measure measure, Column<int> end) =>
        measure is Measure.Makespan or Measure.TotalFlowTime ? OfCompletions(measure, end) : OfLateness(measure, end);

    public double Custom(int objective, IScheduleView schedule) =>
        _objectives[objective].Checked(_objectives[objective].Evaluate(schedule));

    /// <summary>The least difference in a measure that counts.</summary>
    public double ResolutionOf(Measure measure) => measure switch
    {
        Measure.Cost or Measure.WorkloadVariance or Measure.Custom => Resolution / 2,
        Measure.WeightedTardiness when !_shop.Priority.All(double.IsInteger) => Resolution / 2,
        _ => 1,
    };

    private static double Rounded(double value) => Math.Round(value * 1e6) / 1e6;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double OfCompletions(Measure measure, Column<int> end)
    {
        var (latest, sum) = (0, 0L);
        foreach (var node in _shop.Last)
        {
            (latest, sum) = (Branchless.Max(latest, end[node]), sum + end[node]);
        }

        return measure == Measure.Makespan ? latest : sum - _releases;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double OfLateness(Measure measure, Column<int> end)
    {
        var (last, due, priority) = (_shop.Last, _shop.Due, _shop.Priority);
        var (total, weighted, most, count) = (0.0, 0.0, 0.0, 0.0);
        for (var order = 0; order < last.Length; order++)
        {
            var late = double.MaxNative(end[last[order]] - due[order], 0);
            (total, weighted) = (total + late, weighted + (late * priority[order]));
            (most, count) = (double.MaxNative(most, late), count + double.MinNative(late, 1));
        }

        return measure switch
        {
            Measure.TotalTardiness => total,
            Measure.WeightedTardiness => Rounded(weighted),
            Measure.MaxTardiness => most,
            _ => count,
        };
    }
}
