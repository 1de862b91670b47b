using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>Times a real flow shop order by order, as a stack: a new sequence is timed from where it differs.</summary>
/// <remarks>An earlier order has the first call on a crew, unless it has <see cref="Lags"/>.</remarks>
internal sealed class Conveyor
{
    private const int Off = int.MaxValue;

    private readonly Factory _factory;
    private readonly JobShop _shop;
    private readonly int[][] _ahead;
    private readonly Column<int> _deadlines;
    private readonly List<int> _orders = [];
    private readonly int[] _places;
    private readonly int[] _lags;
    private readonly Knot _knot;

    // For each place and the one after the last: where the knot that reaches it begins, or else the place itself.
    private readonly int[] _cuts;

    /// <param name="queueing">The line.</param>
    /// <param name="deadlines">By when each node must end, if that is sooner than the factory says.</param>
    public Conveyor(Queueing queueing, Column<int>? deadlines = null)
    {
        (_factory, _shop, _ahead) = (queueing.Factory, queueing.Factory.Shop, queueing.Ahead);
        (_deadlines, _lags) = (deadlines ?? _factory.Commitments.Deadline, new int[Lags.Count(_factory)]);
        (_places, _cuts) = (Array.ConvertAll(_ahead, _ => Off), new int[_ahead.Length + 1]);
        _knot = new(_factory, Belt = new(_factory), _lags);
    }

    public ReadOnlySpan<int> Orders => CollectionsMarshal.AsSpan(_orders);

    public Belt Belt { get; }

    /// <summary>
    /// The node that did not fit in the last failed push; none if an order that must be ahead is not on.
    /// </summary>
    public int Misfit { get; private set; }

    /// <summary>How many nodes have been timed in all.</summary>
    public long Timed { get; private set; }

    public bool Holds(int order) => _places[order] != Off;

    public int Completion(int order) => Belt.Bookings.Finish[_shop.Last[order]] + _factory.Wait[_shop.Last[order]];

    /// <summary>
    /// Times a sequence, and tells whether it is feasible. If not, it stops before the order or knot that fails.
    /// </summary>
    /// <param name="sequence">The orders.</param>
    /// <param name="lags">Their lags; empty to keep those that it has, which at first are none.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Adopt(ReadOnlySpan<int> sequence, ReadOnlySpan<int> lags = default)
    {
        CutTo(Math.Min(Orders.CommonPrefixLength(sequence), TakeLags(lags)));
        while (_orders.Count < sequence.Length && sequence[_orders.Count] is var next
            && (HasLags(next) ? TryTie(sequence) : TryPush(next)))
        {
        }

        return _orders.Count == sequence.Length;
    }

    /// <summary>Adds an order with no lags at the end, unless a step of it would miss its pin or never end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryPush(int order)
    {
        Misfit = JobShop.None;
        if (!MayFollow(order))
        {
            return false;
        }

        for (var node = _shop.First[order]; node <= _shop.Last[order]; node++)
        {
            Timed++;
            if (Belt.Queue(node))
            {
                Belt.Prepare(node);
            }

            if (Belt.Run(node) > _deadlines[node])
            {
                Belt.Undo(_shop.First[order], Misfit = node);
                return false;
            }
        }

        Append(order, cutAfter: _orders.Count + 1);
        return true;
    }

    /// <summary>Takes orders off the end until at most some remain. A knot comes off whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CutTo(int count)
    {
        for (var place = _orders.Count - 1; place >= _cuts[count]; place--)
        {
            _places[_orders[place]] = Off;
            Belt.Undo(_shop.First[_orders[place]], _shop.Last[_orders[place]]);
        }

        CollectionsMarshal.SetCount(_orders, _cuts[count]);
    }

    /// <summary>Adds a sequence's next order, which has lags, and those that they reach.</summary>
    private bool TryTie(ReadOnlySpan<int> sequence)
    {
        var (first, isInOrder) = (_orders.Count, true);
        for (var place = first; place < sequence.Length && (place == first || place < _knot.Reach); place++)
        {
            if (!(isInOrder = MayFollow(sequence[place])))
            {
                break;
            }

            _knot.Add(sequence[place], place);
            Append(sequence[place], cutAfter: place + 1 < _knot.Reach ? first : place + 1);
            Timed += 2 * (_shop.Last[sequence[place]] - _shop.First[sequence[place]] + 1);
        }

        var fits = _knot.Time(_deadlines) && isInOrder;
        if (!fits)
        {
            CutTo(first);
        }

        return fits;
    }

    /// <summary>Gives the first place whose lags have changed.</summary>
    private int TakeLags(ReadOnlySpan<int> lags)
    {
        var (first, slot) = (Off, 0);
        while ((slot += lags[slot..].CommonPrefixLength(_lags.AsSpan(slot))) < lags.Length)
        {
            _lags[slot] = lags[slot];
            first = Math.Min(first, _places[_shop.OrderOf[Lags.Node(slot)]]);
        }

        return first;
    }

    private bool HasLags(int order) =>
        _lags.Length > 0 && _lags.AsSpan(Lags.OfOrder(_factory, order)).ContainsAnyExcept(0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayFollow(int order)
    {
        foreach (var other in _ahead[order])
        {
            if (!Holds(other))
            {
                return false;
            }
        }

        return true;
    }

    private void Append(int order, int cutAfter)
    {
        _places[order] = _orders.Count;
        _orders.Add(order);
        _cuts[_orders.Count] = cutAfter;
    }
}
