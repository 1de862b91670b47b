using System.Numerics;
using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>Adds up a <see cref="Lateness"/> in each lane of a <see cref="Lineup{TVector, T}"/>.</summary>
/// <remarks>
/// A lane holds one order's term but not their sum, so it also counts how often the sum has wrapped around. Past the
/// end of the sequence nothing is ever due, so lanes that have run out of orders add nothing.
/// </remarks>
internal sealed class Ledger<TVector, T>(Lateness measure)
    where TVector : struct, IVector<TVector, T>
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    private const int Due = 0;
    private const int Weights = 1;
    private const int Totals = 2;
    private const int Wraps = 3;
    private const int Terms = 4;

    private readonly Grid<T> _rows = new(5, measure.Due.Length + (2 * TVector.Count) + 2);
    private readonly T _cap = T.CreateSaturating(measure.Cap);

    public int Objective { get; } = measure.Objective;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Adopt(ReadOnlySpan<int> sequence)
    {
        _rows[Due].Span.Fill(T.MaxValue);
        for (var place = 0; place < sequence.Length; place++)
        {
            Write(sequence[place], place);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int place, int count)
    {
        Shift<TVector, T>.Close(_rows[Due], place, count, T.Zero);
        Shift<TVector, T>.Close(_rows[Weights], place, count, T.Zero);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int order, int place, int count)
    {
        Shift<TVector, T>.Open(_rows[Due], place, count, T.Zero);
        Shift<TVector, T>.Open(_rows[Weights], place, count, T.Zero);
        Write(order, place);
    }

    /// <summary>Takes in the completions of a new order and of those after it, for a vector of places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddUp(int order, int first, int count, Row<T> ends)
    {
        var due = _rows[Due];
        var weights = _rows[Weights];
        var (cap, one, isMaximum) = (TVector.All(_cap), TVector.All(T.One), measure.IsMaximum);
        var total = Term(ends.Load<TVector>(0), TVector.All(DueOf(order)), cap, TVector.All(WeightOf(order)));
        var wraps = TVector.All(T.Zero);
        for (nint place = first, step = TVector.Count; place < count; place++, step += TVector.Count)
        {
            var term = Term(ends.Load<TVector>(step), due.Load<TVector>(place), cap, weights.Load<TVector>(place));
            if (isMaximum)
            {
                total = TVector.Max(total, term);
            }
            else
            {
                // A sum that has wrapped is less than its last term.
                total += term;
                wraps += TVector.Min(TVector.Max(total, term) - total, one);
            }
        }

        _rows[Totals].Store(first, total);
        _rows[Wraps].Store(first, wraps);
    }

    /// <summary>Joins each place's lane with the orders before it, which the new one does not disturb.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Close(int first, int last, Row<T> heads, Row<double> values)
    {
        var totals = _rows[Totals];
        var wraps = _rows[Wraps];
        var terms = TermsUpTo(last, heads);
        var (before, wrap, isMaximum) = (0L, long.CreateTruncating(T.MaxValue) + 1, measure.IsMaximum);
        for (nint place = 0; place <= last; place++)
        {
            var own = long.CreateTruncating(totals[place]) + (wrap * long.CreateTruncating(wraps[place]));
            var term = long.CreateTruncating(terms[place]);
            values[place] = isMaximum ? Branchless.Max(before, own) : before + own;
            before = isMaximum ? Branchless.Max(before, term) : before + term;
        }

        for (nint place = first; place <= last && measure.Divisor != 1; place++)
        {
            values[place] /= measure.Divisor;
        }
    }

    /// <summary>Each order's term where it stands, without the new one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Row<T> TermsUpTo(int last, Row<T> heads)
    {
        for (nint place = 0; place <= last; place += TVector.Count)
        {
            var (due, weight) = (_rows[Due].Load<TVector>(place), _rows[Weights].Load<TVector>(place));
            _rows[Terms].Store(place, Term(heads.Load<TVector>(place + 1), due, TVector.All(_cap), weight));
        }

        return _rows[Terms];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Term(TVector completion, TVector due, TVector cap, TVector weight) =>
        TVector.Min(TVector.Max(completion, due) - due, cap) * weight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(int order, int place) =>
        (_rows[Due][place], _rows[Weights][place]) = (DueOf(order), WeightOf(order));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T DueOf(int order) => T.CreateSaturating(measure.Due[order]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T WeightOf(int order) => T.CreateTruncating(measure.Weights[order]);
}
