using Moo.Scheduling.Situation;

namespace Moo.Scheduling.FlowShops;

/// <summary>Carries an earlier plan's sequence over to the orders as they are now.</summary>
internal static class Carryover
{
    /// <summary>A new order goes behind the last one that is due no later, and one without a due date last.</summary>
    public static int[] Of(ImmutableArray<OpenOrder> orders, ImmutableArray<Operation> earlier)
    {
        var index = orders.IndexBy(order => order.Id);
        var known = OneSequence.Of(earlier).Where(index.ContainsKey).Select(id => index[id]).ToArray();
        var added = new Stack<int>(Enumerable.Range(0, orders.Length).Except(known).OrderBy(Due));
        var reversed = new List<int>();
        foreach (var order in Enumerable.Reverse(known))
        {
            while (added.TryPeek(out var latest) && Due(latest) >= Due(order))
            {
                reversed.Add(added.Pop());
            }

            reversed.Add(order);
        }

        return [.. reversed.Concat(added).Reverse()];

        DateTimeOffset Due(int order) => orders[order].Order.Due ?? DateTimeOffset.MaxValue;
    }
}
