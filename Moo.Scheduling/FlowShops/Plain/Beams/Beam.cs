using System.Numerics;
using System.Runtime.CompilerServices;
using Moo.Scheduling.Search.Permutations;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>
/// Beam search (after Libralesso, Focke, Secardin and Jost, 2022): it grows many partial sequences by one order at a
/// time, and keeps those that a guide likes best.
/// </summary>
internal sealed class Beam<TVector> : IBeam
    where TVector : struct, IVector<TVector, float>
{
    private readonly Catalogue _catalogue;
    private readonly IGuide _guide;
    private readonly Shortlist _shortlist;
    private readonly Grid<float> _guides;
    private readonly int _orders;
    private readonly int _words;

    // For each length, how each partial sequence came about: its parent, its new column and its end in one number.
    private readonly List<int[]> _history = [];
    private Generation _parents;
    private Generation _children;

    public Beam(Catalogue catalogue, IGuide guide, int width)
    {
        (_catalogue, _guide, _shortlist, _orders) = (catalogue, guide, new(width), catalogue.Orders.Length);
        (_guides, _words) = (new(1, _orders), (_orders + 63) / 64);
        _parents = new(new(width, guide.Numbers), new ulong[width * _words]);
        _children = new(new(width, guide.Numbers), new ulong[width * _words]);
        for (var column = 0; column < _orders; column++)
        {
            _parents.Left[column / 64] |= 1UL << column;
        }
    }

    public bool IsExhaustive => _history.Count == _orders && !_shortlist.HasDropped;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IEnumerable<int[]> Run(Scorecard score)
    {
        var work = 100 + (long)(_guide.Work * _orders * _catalogue.Line.Machines);
        for (var parents = 1; _history.Count < _orders; parents = _history[^1].Length)
        {
            for (var parent = 0; parent < parents; parent++)
            {
                Expand(parent);
                if (!score.Spend(work))
                {
                    return [];
                }
            }

            Grow(_shortlist.Take());
        }

        return Enumerable.Range(0, _history[^1].Length).Select(Trace);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(int parent)
    {
        var left = new Columns(_parents.Left.AsSpan(parent * _words, _words));
        var guides = _guides[0];
        var end = _guide.Judge(_parents.Numbers[parent], _history.Count, left, guides) ? 1 : 0;
        for (var first = 0; first < _orders; first += TVector.Count)
        {
            var lanes = TVector.Below(guides.Load<TVector>(first), TVector.All(_shortlist.Bar));
            for (lanes &= left.From(first, TVector.Count); lanes != 0; lanes &= lanes - 1)
            {
                // The bar may fall within a vector, and what is added must not depend on its width.
                if (first + BitOperations.TrailingZeroCount(lanes) is var column && guides[column] < _shortlist.Bar)
                {
                    _shortlist.Add(guides[column], (((parent * _orders) + column) * 2) + end);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow(int[] entries)
    {
        for (var child = 0; child < entries.Length; child++)
        {
            var (parent, column) = Math.DivRem(entries[child] / 2, _orders);
            _parents.Numbers[parent].Span.CopyTo(_children.Numbers[child].Span);
            _parents.Left.AsSpan(parent * _words, _words).CopyTo(_children.Left.AsSpan(child * _words));
            _children.Left[(child * _words) + (column / 64)] ^= 1UL << column;
            _guide.Add(_children.Numbers[child].Span, column, atBack: entries[child] % 2 == 1);
        }

        _history.Add(entries);
        (_parents, _children) = (_children, _parents);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Trace(int index)
    {
        // The orders are met from the middle outwards, so the sequence grows in the middle of a double length.
        var (sequence, front, back) = (new int[2 * _orders], _orders, _orders);
        for (var length = _orders - 1; length >= 0; length--)
        {
            var entry = _history[length][index];
            (index, var column) = Math.DivRem(entry / 2, _orders);
            sequence[entry % 2 == 1 ? back++ : --front] = _catalogue.Orders[column];
        }

        return sequence[front..back];
    }

    private readonly record struct Generation(Grid<float> Numbers, ulong[] Left);
}
