using System.Numerics;
using System.Runtime.CompilerServices;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>The heads and tails of a sequence: how long it takes up to each place, and from each place on.</summary>
/// <remarks>
/// A row is a machine and a column a place. An order's end on a machine is the work up to it plus the idle time so far,
/// and that idle time is a running maximum along the row. So vectors take a row in strides, though each end depends on
/// the one before. Lanes have no sign, and no number passes the line's horizon.
/// </remarks>
internal sealed class Margins<TVector, T>
    where TVector : struct, IVector<TVector, T>
    where T : unmanaged, INumber<T>
{
    private readonly RunningMax<TVector, T> _forward = new(1);
    private readonly RunningMax<TVector, T> _backward = new(-1);
    private readonly Line _line;

    // The work of the orders before each place. It holds for a vector's length past the end.
    private readonly Grid<T> _work;

    /// <summary>The places up to which the heads are current.</summary>
    private int _current;

    public Margins(Line line)
    {
        var columns = line.Orders + (2 * TVector.Count) + 2;
        (_line, _work, Times) = (line, new(line.Machines, columns), new(line.Machines, columns));
        (Heads, Tails) = (new(line.Machines + 1, columns), new(line.Machines + 1, columns));
    }

    public int Count { get; private set; }

    /// <summary>When machine m is free for place i, at [m + 1][i]. Row 0 holds the release before each place.</summary>
    public Grid<T> Heads { get; }

    /// <summary>The time from the start of place i on machine m to the end, at [m][i].</summary>
    public Grid<T> Tails { get; }

    /// <summary>The time of place i on machine m, at [m][i]. It is as current as the heads.</summary>
    public Grid<T> Times { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Adopt(ReadOnlySpan<int> sequence)
    {
        (Count, _current) = (sequence.Length, 0);
        for (var place = 0; place < Count; place++)
        {
            Heads[0][place + 1] = T.CreateTruncating(_line.Releases[sequence[place]]);
        }

        for (var machine = 0; machine < _line.Machines; machine++)
        {
            var work = _work[machine].Span;
            var sum = T.Zero;
            for (var place = 0; place < sequence.Length; place++)
            {
                work[place + 1] = sum += T.CreateTruncating(_line.TimesOf(sequence[place])[machine]);
            }

            work[(Count + 1)..].Fill(sum);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int order, int place)
    {
        (Count, _current) = (Count - 1, Math.Min(_current, place));
        Shift<TVector, T>.Close(Heads[0], place + 1, Count, T.Zero);
        var times = _line.TimesOf(order);
        for (var machine = 0; machine < times.Length; machine++)
        {
            Shift<TVector, T>.Close(_work[machine], place, Count + TVector.Count, T.CreateTruncating(times[machine]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int order, int place)
    {
        Shift<TVector, T>.Open(Heads[0], place, Count, T.Zero);
        Heads[0][place + 1] = T.CreateTruncating(_line.Releases[order]);
        var times = _line.TimesOf(order);
        for (var machine = 0; machine < times.Length; machine++)
        {
            Shift<TVector, T>.Open(_work[machine], place, Count + TVector.Count, T.CreateTruncating(times[machine]));
        }

        (Count, _current) = (Count + 1, Math.Min(_current, place));
    }

    /// <summary>Brings the heads up to date, and the tails if they are wanted.</summary>
    /// <remarks>A row waits for the one before it, so the processor is given one of each kind at a time.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(bool withTails)
    {
        for (var machine = 0; machine < _line.Machines; machine++)
        {
            UpdateHeads(machine);
            if (withTails)
            {
                UpdateTails(_line.Machines - 1 - machine);
            }
        }

        _current = Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void UpdateHeads(int machine)
    {
        var work = _work[machine];
        var arrivals = Heads[machine];
        var heads = Heads[machine + 1];
        var times = Times[machine];
        nint place = _current - (_current % TVector.Count);
        var idle = TVector.All(heads[place] - work[place]);
        for (; place < Count; place += TVector.Count)
        {
            var before = work.Load<TVector>(place);
            var after = work.Load<TVector>(place + 1);
            var waited = TVector.Max(arrivals.Load<TVector>(place + 1), before) - before;
            heads.Store(place + 1, _forward.Of(waited, ref idle) + after);
            times.Store(place, after - before);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void UpdateTails(int machine)
    {
        var work = _work[machine];
        var onward = Tails[machine + 1];
        var tails = Tails[machine];
        var longest = TVector.All(T.Zero);
        for (nint place = Count - (Count % TVector.Count); place >= 0; place -= TVector.Count)
        {
            var leaving = onward.Load<TVector>(place) + work.Load<TVector>(place + 1);
            tails.Store(place, _backward.Of(leaving, ref longest) - work.Load<TVector>(place));
        }
    }
}
