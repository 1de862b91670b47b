using Moo.Scheduling;
using Moo.Scheduling.Validation;

namespace Moo.Integration.Intake;

/// <summary>
/// The orders of an <see cref="OrderBook"/>. They never pass a limit together, or wait for each other in a circle.
/// </summary>
internal sealed class OrderShelf
{
    private readonly OrderedDictionary<string, Order> _orders = [];
    private readonly Dictionary<string, long> _leastRevision = [];
    private readonly HashSet<string> _awaited = [];
    private readonly int _maxOrders;
    private Dictionary<string, string> _misfits = [];
    private Routings _routings;
    private ProblemSize _size;

    public OrderShelf(Problem problem, int maxOrders)
    {
        (_routings, _maxOrders) = (new(problem.Plant), maxOrders);
        foreach (var order in problem.Orders)
        {
            Store(order, replaced: null, _size + SizeOf(order));
        }
    }

    public IReadOnlyDictionary<string, Order> ById => _orders;

    /// <summary>The orders that fit the plant.</summary>
    public ImmutableArray<Order> Fitting => [.. _orders.Values.Where(order => !_misfits.ContainsKey(order.Id))];

    /// <summary>The orders that came for an earlier plant, and do not fit this one.</summary>
    public ImmutableArray<UnscheduledOrder> Misfits =>
        [.. _misfits.Select(misfit => new UnscheduledOrder(misfit.Key, misfit.Value))];

    /// <summary>Adds or replaces an order that fits the plant.</summary>
    public Verdict Put(Order order)
    {
        var known = _orders.GetValueOrDefault(order.Id);
        if (order.Revision < _leastRevision.GetValueOrDefault(order.Id, long.MinValue))
        {
            return new(ItemStatus.Stale);
        }

        // A cancellation keeps what the order was, since its reports still tell what its machines ran last.
        order = order.Cancelled && known is not null
            ? order with { Product = known.Product, Routing = known.Routing }
            : order;
        if (known is not null && SameContent.Of(order, known))
        {
            return new(ItemStatus.Duplicate);
        }

        var size = _size - (known is null || _misfits.ContainsKey(order.Id) ? default : SizeOf(known)) + SizeOf(order);
        var isFull = known is null && _orders.Count >= _maxOrders;
        if ((isFull
            ? $"The book is full at {_maxOrders} orders. Raise MaxOrders."
            : size.Excess() ?? Circle(order)) is { } reason)
        {
            return new(ItemStatus.Rejected, reason);
        }

        Store(order, known, size);
        return new(ItemStatus.Accepted);
    }

    /// <summary>Sorts the orders anew for another valid plant, unless they would then pass a limit.</summary>
    public Verdict Refit(Plant plant)
    {
        var (scope, routings, size) = (new Scope(plant, now: null), new Routings(plant), default(ProblemSize));
        var misfits = new Dictionary<string, string>();
        foreach (var order in _orders.Values)
        {
            if (scope.Check(OrderRules.Instance, order).FirstOrDefault() is { } fault)
            {
                misfits[order.Id] = $"It no longer fits the plant. {fault.Message}";
            }
            else if ((size += ProblemSize.Of(order, routings)).Excess() is { } excess)
            {
                return new(ItemStatus.Rejected, excess);
            }
        }

        (_misfits, _routings, _size) = (misfits, routings, size);
        return new(ItemStatus.Accepted);
    }

    private ProblemSize SizeOf(Order order) => ProblemSize.Of(order, _routings);

    // Only an order that another has named can close a circle, which spares a long chain a search for each link.
    private string? Circle(Order order) =>
        _awaited.Contains(order.Id) || order.After.OrNone().Contains(order.Id)
            ? new Circles(id => id == order.Id ? order : _orders.GetValueOrDefault(id)).From(order)
            : null;

    private void Store(Order order, Order? replaced, ProblemSize size)
    {
        (_orders[order.Id], _size) = (order, size);
        _misfits.Remove(order.Id);
        _awaited.UnionWith(order.After.OrNone());

        // A change without a revision, such as a bare cancellation, outdates the revision that it replaces.
        if ((order.Revision ?? (replaced?.Revision < long.MaxValue ? replaced.Revision + 1 : null)) is { } least)
        {
            _leastRevision[order.Id] = least;
        }
    }
}
