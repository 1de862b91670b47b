using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>A textbook flow shop, compiled with the objectives that are measured on it. Workers share it.</summary>
/// <remarks>Its clock starts at the earliest due date if that is past, so that no time is negative.</remarks>
internal sealed class Line
{
    private const int MostDecimals = 6;

    private readonly int[] _times;
    private readonly long[] _work;

    /// <param name="table">The orders.</param>
    /// <param name="objectives">Each objective's index and what it measures.</param>
    public Line(LineTimes table, IEnumerable<(int Index, Measure Measure)> objectives)
    {
        (Orders, Machines, _times) = (table.Orders.Length, table.Machines, table.Times);
        var due = table.Orders.Select(order => Minutes.Due(order, table.Now) ?? uint.MaxValue).ToArray();
        var zero = Zero = -due.Append(0).Min();
        Releases = [.. table.Orders.Select(order => zero + Minutes.EarliestStart(order, table.Now))];
        HasReleases = Array.Exists(Releases, release => release != Releases[0]);
        Measures = [.. objectives.Select(objective => Define(objective.Index, objective.Measure, table, due, zero))];

        // A critical path has one step of each order, and one more for each machine.
        Horizon = Releases.Append(0).Max()
            + Enumerable.Range(0, Orders).Sum(order => (long)Enumerable.Range(0, Machines).Max(m => Time(order, m)))
            + Enumerable.Range(0, Machines).Sum(m => (long)Enumerable.Range(0, Orders).Max(order => Time(order, m)));
        Largest = (double)Horizon * Measures.SelectMany(measure => measure.Weights).Append(1).Max();
        (TypicalTime, _work) = (_times.Average(), [.. _times.Chunk(Machines).Select(times => (long)times.Sum())]);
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

    /// <summary>Whether priorities have few enough decimals to be made whole.</summary>
    public static bool CanWeigh(LineTimes table) => table.Orders.All(order => Decimals(order) <= MostDecimals);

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
    public int Append(int order, Span<int> free)
    {
        var end = (int)Releases[order];
        var times = TimesOf(order);
        for (var machine = 0; machine < times.Length; machine++)
        {
            end = free[machine] = Branchless.Max(end, free[machine]) + times[machine];
        }

        return end;
    }

    private static int Decimals(Order order) =>
        Enumerable.Range(0, MostDecimals + 1).Count(places => decimal.Round(order.Priority, places) != order.Priority);

    private static Lateness Define(int index, Measure measure, LineTimes table, long[] due, long zero)
    {
        var isWeighted = measure == Measure.WeightedTardiness;
        var divisor = isWeighted ? (long)Math.Pow(10, table.Orders.Max(Decimals)) : 1;
        var from = table.Orders.Select((order, i) => zero + measure switch
        {
            Measure.Makespan => 0,
            Measure.TotalFlowTime => Minutes.Release(order, table.Now),
            _ => due[i],
        });
        var weights = table.Orders.Select(order => isWeighted ? (long)(order.Priority * divisor) : 1);
        return new(index, measure, [.. from], [.. weights], divisor);
    }
}
