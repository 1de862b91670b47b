namespace Moo.Scheduling.Validation;

/// <summary>Finds orders that wait for each other. It visits each order once, however often it is asked.</summary>
/// <param name="find">Gives the order of an id, or null.</param>
internal sealed class Circles(Func<string, Order?> find)
{
    private readonly HashSet<string> _visited = [];

    /// <summary>
    /// Describes a circle that an order leads into and that was not found before; null if there is none.
    /// </summary>
    public string? From(Order start)
    {
        // A chain of assemblies can be longer than the call stack allows.
        var path = new List<(Order Order, int Next)>();
        var onPath = new HashSet<string>();
        Enter(start);
        while (path is [.., var (order, next)])
        {
            path.RemoveAt(path.Count - 1);
            if (order.Cancelled || next == order.After.OrNone().Length)
            {
                onPath.Remove(order.Id);
                continue;
            }

            path.Add((order, next + 1));
            if (onPath.Contains(order.After[next]))
            {
                return Describe([.. path.Select(entry => entry.Order.Id).SkipWhile(id => id != order.After[next])]);
            }

            Enter(find(order.After[next]));
        }

        return null;

        void Enter(Order? order)
        {
            if (order is not null && _visited.Add(order.Id) && onPath.Add(order.Id))
            {
                path.Add((order, 0));
            }
        }
    }

    private static string Describe(List<string> circle) =>
        circle is [var only]
            ? $"Order {Spelling.Quote(only)} waits for itself, a circle. Take it out of its 'after'."
            : $"Orders {Spelling.List(circle)} wait for each other in a circle. Take one out of an 'after'.";
}
