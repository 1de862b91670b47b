namespace Moo.Scheduling.JobShops.Construction;

/// <summary>
/// Ranks orders as if the shop were its bottleneck alone, after the modified due date rule of Baker and Bertrand
/// (1982): while no order is pressed for time, the one due first goes; among those that are, the one that takes least
/// for its weight.
/// </summary>
internal sealed class Triage
{
    private readonly JobShop _shop;

    /// <summary>
    /// The minutes for which each order holds up the shop. Work counts more, the busier its machine is.
    /// </summary>
    private readonly double[] _burden;

    public Triage(JobShop shop)
    {
        _shop = shop;
        var loads = new double[shop.Machines.Length];
        foreach (var node in shop.Operations)
        {
            foreach (var option in shop.OptionsOf(node))
            {
                loads[option.Machine] += (double)shop.Shortest[node] / shop.OptionCount(node);
            }
        }

        var busiest = Math.Max(1, loads.Max());
        var prices = Array.ConvertAll(loads, load => Math.Pow(load / busiest, 6));
        var capacity = Math.Max(1, prices.Sum());
        _burden = new double[shop.Orders.Length];
        foreach (var node in shop.Operations)
        {
            var price = shop.OptionsOf(node).Average(option => prices[option.Machine]);
            _burden[shop.OrderOf[node]] += shop.Shortest[node] * price / capacity;
        }
    }

    /// <summary>The minute at which each order would get its turn.</summary>
    /// <param name="measure">What the ranking is to serve.</param>
    /// <param name="lead">How long before its due date an order is pressed, as a multiple of its work.</param>
    /// <param name="due">Each order's due date, in minutes of working time.</param>
    public double[] Turns(Measure measure, double lead, double[] due)
    {
        var pressedAt = _shop.First.Select((node, order) => measure.IsAboutLateness()
            ? Math.Max(_shop.Ready[order], due[order] - (lead * _shop.Remaining[node]))
            : _shop.Ready[order]);
        var waiting = new PriorityQueue<int, double>(pressedAt.Index());
        var pressed = new PriorityQueue<int, double>();
        var (turns, now) = (new double[_burden.Length], 0.0);
        while (waiting.Count + pressed.Count > 0)
        {
            while (waiting.TryPeek(out var order, out var from) && (from <= now || pressed.Count == 0))
            {
                var weight = measure == Measure.WeightedTardiness ? _shop.Priority[order] + 1e-9 : 1;
                pressed.Enqueue(waiting.Dequeue(), _burden[order] / weight);
            }

            var next = pressed.Dequeue();
            turns[next] = now += _burden[next];
        }

        return turns;
    }
}
