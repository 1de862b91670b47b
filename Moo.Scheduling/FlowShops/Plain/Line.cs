using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>A textbook flow shop, compiled with the objectives that are measured on it. Workers share it.</summary>
/// <remarks>Its clock starts at the earliest due date if that is past, so that no time is negative.</remarks>
internal sealed class Line
{
    private readonly int[] _times;
    private readonly long[] _work;

    /// <param name="table">The orders.</param>
    /// <param name="measures">What each of the problem's objectives measures on it; null for another line's.</param>
    public Line(LineTimes table, Measure?[] measures)
    {
        (Orders, Machines, _times) = (table.Orders.Length, table.Machines, table.Times);
        (Releases, _work) = (new long[Orders], new long[Orders]);
        foreach (var order in table.Orders)
        {
            Zero = Math.Max(Zero, -Minutes.Due(order, table.Now) ?? 0);
        }

        for (var order = 0; order < Orders; order++)
        {
            Releases[order] = Zero + Minutes.EarliestStart(table.Orders[order], table.Now);
            HasReleases |= Releases[order] != Releases[0];
        }

        Horizon = Releases.Max() + AddUpWork();
        Measures =
        [
            .. measures.Select((measure, i) => measure is { } own ? Lateness.Of(i, own, table, Zero) : null)
                .OfType<Lateness>(),
        ];
        Largest = (double)Horizon * Math.Max(1, Measures.Max(measure => measure.Weights.Max()));
        TypicalTime = (double)_work.Sum() / _times.Length;
    }

    public int Orders { get; }

    public int Machines { get; }

    /// <summary>The problem's now, on the line's clock.</summary>
    public long Zero { get; }

    public long[] Releases { get; }

    /// <summary>Whether some orders are released later than others.</summary>
    public bool HasReleases { get; }

    public Lateness[] Measures { get; }

    /// <summary>No sequence ends later.</summary>
    public long Horizon { get; }

    /// <summary>The greatest number that a lane must hold: the horizon at the greatest weight.</summary>
    public double Largest { get; }

    public double TypicalTime { get; }

    public int Time(int order, int machine) => TimesOf(order)[machine];

    /// <summary>An order's time on all machines together.</summary>
    public long Work(int order) => _work[order];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> TimesOf(int order) => _times.AsSpan(order * Machines, Machines);

    /// <summary>Measures a sequence one step at a time. It is the reference for the vector kernels.</summary>
    /// <param name="sequence">Some or all of the orders.</param>
    /// <param name="values">Receives each objective of this line at its index.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(ReadOnlySpan<int> sequence, Span<double> values)
    {
        Span<int> free = stackalloc int[Machines];
        Span<long> totals = stackalloc long[Measures.Length];
        foreach (var order in sequence)
        {
            var completion = Append(order, free);
            for (var i = 0; i < totals.Length; i++)
            {
                totals[i] = Measures[i].Join(totals[i], Measures[i].Of(order, completion));
            }
        }

        for (var i = 0; i < totals.Length; i++)
        {
            values[Measures[i].Objective] = totals[i] / Measures[i].Divisor;
        }
    }

    /// <summary>Runs an order on machines that are free from some minutes on, and gives its completion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Append(int order, Span<int> free)
    {
        var end = (int)Releases[order];
        var times = TimesOf(order);
        for (var machine = 0; machine < times.Length; machine++)
        {
            end = free[machine] = Branchless.Max(end, free[machine]) + times[machine];
        }

        return end;
    }

    /// <summary>
    /// Gives the most that a critical path takes: a step of each order, and one more for each machine.
    /// </summary>
    private long AddUpWork()
    {
        var (path, longest) = (0L, new long[Machines]);
        for (var order = 0; order < Orders; order++)
        {
            var most = 0;
            for (var machine = 0; machine < Machines; machine++)
            {
                var time = Time(order, machine);
                _work[order] += time;
                (most, longest[machine]) = (Math.Max(most, time), Math.Max(longest[machine], time));
            }

            path += most;
        }

        return path + longest.Sum();
    }
}
