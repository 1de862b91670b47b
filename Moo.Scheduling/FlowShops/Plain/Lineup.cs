using System.Numerics;
using System.Runtime.CompilerServices;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>Prices insertions with one place in each lane of a vector.</summary>
/// <remarks>
/// A lane starts from the heads at its place, runs the new order, and then the orders from that place on. At step s the
/// lane of place p runs the order at p + s, so the times of all lanes lie side by side. Makespan alone needs no steps:
/// it follows from the tails (Taillard, 1990).
/// </remarks>
internal sealed class Lineup<TVector, T> : ILineup
    where TVector : struct, IVector<TVector, T>
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    private readonly Line _line;
    private readonly Margins<TVector, T> _margins;
    private readonly Ledger<TVector, T>[] _ledgers;

    // A vector for the new order, and one for each step after it: when it leaves the machines that were run so far.
    private readonly Grid<T> _ends;

    public Lineup(Line line)
    {
        (_line, _margins, _ends) = (line, new(line), new(1, (line.Orders + 1) * TVector.Count));
        _ledgers = Array.ConvertAll(line.Measures, measure => new Ledger<TVector, T>(measure));
    }

    public void Adopt(ReadOnlySpan<int> sequence)
    {
        _margins.Adopt(sequence);
        foreach (var ledger in _ledgers)
        {
            ledger.Adopt(sequence);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int order, int place)
    {
        _margins.Remove(order, place);
        foreach (var ledger in _ledgers)
        {
            ledger.Remove(place, _margins.Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int order, int place)
    {
        _margins.Insert(order, place);
        foreach (var ledger in _ledgers)
        {
            ledger.Insert(order, place, _margins.Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Price(int order, int first, int last, double[] weights, Grid<double> values)
    {
        var (wanted, makespan) = (0, -1);
        foreach (var measure in _line.Measures)
        {
            if (weights[measure.Objective] > 0)
            {
                (wanted, makespan) = (wanted + 1, measure.Measure == Measure.Makespan ? measure.Objective : makespan);
            }
        }

        var work = (long)_margins.Count * _line.Machines / 5;
        if (wanted == 1 && makespan >= 0 && !_line.HasReleases)
        {
            PriceMakespan(order, first, last, values[makespan]);
        }
        else if (wanted > 0)
        {
            PriceAll(order, first, last, weights, values);
            work += work * (last - first + 32) / 40;
        }

        return 100 + work;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PriceMakespan(int order, int first, int last, Row<double> makespans)
    {
        _margins.Update(withTails: true);
        var (heads, tails) = (_margins.Heads, _margins.Tails);
        var times = _line.TimesOf(order);
        var longest = _ends[0];
        for (nint place = first; place <= last; place += TVector.Count)
        {
            var end = Release(order);
            var most = end;
            for (var machine = 0; machine < times.Length; machine++)
            {
                end = TVector.Max(end, heads[machine + 1].Load<TVector>(place)) + Time(times[machine]);
                most = TVector.Max(most, end + tails[machine].Load<TVector>(place));
            }

            longest.Store(place, most);
        }

        var zero = _line.Zero;
        for (nint place = first; place <= last; place++)
        {
            makespans[place] = long.CreateTruncating(longest[place]) - zero;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PriceAll(int order, int first, int last, double[] weights, Grid<double> values)
    {
        _margins.Update(withTails: false);
        for (var place = first; place <= last; place += TVector.Count)
        {
            RunFrom(place, order);
            foreach (var ledger in _ledgers)
            {
                if (weights[ledger.Objective] > 0)
                {
                    ledger.AddUp(order, place, _margins.Count, _ends[0]);
                }
            }
        }

        foreach (var ledger in _ledgers)
        {
            if (weights[ledger.Objective] > 0)
            {
                ledger.Close(first, last, _margins.Heads[_line.Machines], values[ledger.Objective]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunFrom(int first, int order)
    {
        var ends = _ends[0];
        var releases = _margins.Heads[0];
        ends.Store(0, Release(order));
        for (nint place = first + 1, step = TVector.Count; place <= _margins.Count; place++, step += TVector.Count)
        {
            ends.Store(step, releases.Load<TVector>(place));
        }

        var machine = 0;
        for (; machine + 4 <= _line.Machines; machine += 4)
        {
            RunFour(machine, first, order);
        }

        for (; machine < _line.Machines; machine++)
        {
            RunOne(machine, first, order);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunOne(int machine, int first, int order)
    {
        var ends = _ends[0];
        var times = _margins.Times[machine];
        var free = Enter(order, machine, first, ends.Load<TVector>(0));
        ends.Store(0, free);
        for (nint place = first, step = TVector.Count; place < _margins.Count; place++, step += TVector.Count)
        {
            free = TVector.Max(free, ends.Load<TVector>(step)) + times.Load<TVector>(place);
            ends.Store(step, free);
        }
    }

    /// <summary>Four machines at once give the processor four chains to overlap, and a quarter of the stores.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunFour(int machine, int first, int order)
    {
        var ends = _ends[0];
        var timesA = _margins.Times[machine];
        var timesB = _margins.Times[machine + 1];
        var timesC = _margins.Times[machine + 2];
        var timesD = _margins.Times[machine + 3];
        var a = Enter(order, machine, first, ends.Load<TVector>(0));
        var b = Enter(order, machine + 1, first, a);
        var c = Enter(order, machine + 2, first, b);
        var d = Enter(order, machine + 3, first, c);
        ends.Store(0, d);
        var count = _margins.Count;
        for (nint place = first, step = TVector.Count; place < count; place++, step += TVector.Count)
        {
            a = TVector.Max(a, ends.Load<TVector>(step)) + timesA.Load<TVector>(place);
            b = TVector.Max(b, a) + timesB.Load<TVector>(place);
            c = TVector.Max(c, b) + timesC.Load<TVector>(place);
            d = TVector.Max(d, c) + timesD.Load<TVector>(place);
            ends.Store(step, d);
        }
    }

    /// <summary>When the new order leaves a machine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVector Enter(int order, int machine, int first, TVector arrival) =>
        TVector.Max(arrival, _margins.Heads[machine + 1].Load<TVector>(first)) + Time(_line.TimesOf(order)[machine]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVector Release(int order) => TVector.All(T.CreateTruncating(_line.Releases[order]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Time(int minutes) => TVector.All(T.CreateTruncating(minutes));
}
