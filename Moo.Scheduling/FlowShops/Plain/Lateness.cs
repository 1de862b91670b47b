using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>
/// An objective as the sum or the maximum of each order's weighted lateness. That one form serves them all: flow time
/// is lateness against the release, makespan the greatest against the start, and late orders count one minute each.
/// </summary>
/// <param name="Objective">Its index among the problem's objectives.</param>
/// <param name="Measure">What it measures.</param>
/// <param name="Due">The minute from which each order's lateness counts; never negative.</param>
/// <param name="Weights">Each order's weight, in units of 1 / <paramref name="Divisor"/>.</param>
/// <param name="Divisor">The power of ten that makes all weights whole.</param>
internal sealed record Lateness(int Objective, Measure Measure, long[] Due, long[] Weights, double Divisor)
{
    private const int MostDecimals = 6;

    public bool IsMaximum { get; } = Measure is Measure.Makespan or Measure.MaxTardiness;

    /// <summary>The most minutes that count for one order.</summary>
    public long Cap { get; } = Measure == Measure.LateOrders ? 1 : long.MaxValue;

    /// <summary>Whether a measure has this form, with weights that have few enough decimals to be made whole.</summary>
    public static bool CanState(Measure measure, LineTimes table) =>
        measure.DependsOnCompletionsAlone()
            && (measure != Measure.WeightedTardiness || Decimals(table) <= MostDecimals);

    /// <summary>States a measure on a clock that shows <paramref name="zero"/> at the table's now.</summary>
    public static Lateness Of(int objective, Measure measure, LineTimes table, long zero)
    {
        var isWeighted = measure == Measure.WeightedTardiness;
        var divisor = isWeighted ? (long)Math.Pow(10, Decimals(table)) : 1;
        var (due, weights) = (new long[table.Orders.Length], new long[table.Orders.Length]);
        for (var i = 0; i < due.Length; i++)
        {
            weights[i] = isWeighted ? (long)(table.Orders[i].Priority * divisor) : 1;
            due[i] = zero + measure switch
            {
                Measure.Makespan => 0,
                Measure.TotalFlowTime => Minutes.Release(table.Orders[i], table.Now),
                _ => Minutes.Due(table.Orders[i], table.Now) ?? uint.MaxValue,
            };
        }

        return new(objective, measure, due, weights, divisor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Of(int order, long completion) =>
        Math.Min(Branchless.Max(completion - Due[order], 0), Cap) * Weights[order];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Join(long a, long b) => IsMaximum ? Branchless.Max(a, b) : a + b;

    private static int Decimals(LineTimes table) => table.Orders.Max(order =>
        Enumerable.Range(0, MostDecimals + 1).Count(places => decimal.Round(order.Priority, places) != order.Priority));
}
