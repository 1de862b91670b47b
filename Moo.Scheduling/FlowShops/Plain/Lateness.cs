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
    public bool IsMaximum { get; } = Measure is Measure.Makespan or Measure.MaxTardiness;

    /// <summary>The most minutes that count for one order.</summary>
    public long Cap { get; } = Measure == Measure.LateOrders ? 1 : long.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Of(int order, long completion) =>
        Math.Min(Branchless.Max(completion - Due[order], 0), Cap) * Weights[order];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Join(long a, long b) => IsMaximum ? Branchless.Max(a, b) : a + b;
}
