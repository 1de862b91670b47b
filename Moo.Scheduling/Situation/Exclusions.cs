namespace Moo.Scheduling.Situation;

/// <summary>The open orders that are left out of the plan, and why.</summary>
internal sealed class Exclusions
{
    private readonly Dictionary<string, string> _reasons = [];

    public bool Holds(string order) => _reasons.ContainsKey(order);

    /// <summary>Leaves an order out. The first reason stands.</summary>
    public void Add(string order, string reason) => _reasons.TryAdd(order, reason);

    /// <summary>Leaves out every order that comes after one which will never be complete.</summary>
    public void AddFollowers(ShopState state)
    {
        var misfits = state.Problem.Misfits.Select(misfit => misfit.Order).ToHashSet();
        foreach (var order in state.FeedersFirst.Select(index => state.Orders[index]))
        {
            if (order.After.FirstOrDefault(id => Holds(id) || !state.OrderIndex.ContainsKey(id)) is { } other)
            {
                var fate = Holds(other) || misfits.Contains(other) ? "cannot be planned"
                    : state.IsCancelled(other) ? "is cancelled: take it out of 'after'"
                    : "has not been received";
                Add(order.Id, $"It comes after order {Spelling.Quote(other)}, which {fate}.");
            }
        }
    }

    /// <summary>They and their reasons, in the problem's order.</summary>
    public IEnumerable<UnscheduledOrder> Of(ShopState state) =>
        from order in state.Orders
        where Holds(order.Id)
        select new UnscheduledOrder(order.Id, _reasons[order.Id]);
}
