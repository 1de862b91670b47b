using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>
/// Makes a wished-for sequence feasible: the lead goes first, an order after those that it waits for, and a pinned
/// order just before the first one that would make it miss its pin.
/// </summary>
internal sealed class Usher
{
    private readonly JobShop _shop;
    private readonly Conveyor _conveyor;
    private readonly (int Feeder, int Order)[] _links;

    /// <summary>The orders that are pinned to a time, by that time, each after all that it waits for.</summary>
    private readonly int[] _booked;

    public Usher(Factory factory)
    {
        (_shop, _conveyor) = (factory.Shop, new(factory));
        var index = _shop.Orders.IndexBy(order => order.Id);
        Lead = [.. _shop.State.Lead.Where(index.ContainsKey).Select(id => index[id])];
        _links = [.. _shop.Open.Index().SelectMany(order => order.Item.After.Select(id => (index[id], order.Index)))];
        _booked = Booked(factory);
    }

    public int[] Lead { get; }

    /// <summary>The nodes that would never end, in the last arrangement.</summary>
    public List<int> Stranded { get; } = [];

    /// <summary>The nodes that missed their pins in the last arrangement.</summary>
    public List<int> Missed { get; } = [];

    /// <summary>A feasible sequence; null if an order fitted nowhere.</summary>
    public int[]? Arrange(IEnumerable<int> wished)
    {
        int[] sequence = [.. Precedence.Sort([.. Lead.Union(wished)], _links)];
        Stranded.Clear();
        Missed.Clear();
        if (!_conveyor.Adopt(sequence))
        {
            _conveyor.CutTo(0);
            Array.ForEach(Lead, Push);
            var booked = new Queue<int>(_booked.Except(Lead));
            Array.ForEach(sequence[Lead.Length..], order => FitIn(order, booked));
        }

        return _conveyor.Orders.Length == sequence.Length ? [.. _conveyor.Orders] : null;
    }

    private void FitIn(int order, Queue<int> booked)
    {
        while (!_conveyor.Holds(order))
        {
            var count = _conveyor.Orders.Length;
            var isHarmless = booked.Count > 0 && _conveyor.TryPush(order)
                && booked.All(next => _conveyor.Holds(next) || _conveyor.TryPush(next));
            _conveyor.CutTo(count);
            var next = isHarmless || booked.Count == 0 ? order : booked.Dequeue();
            Push(next);
            if (next == order)
            {
                return;
            }
        }
    }

    private void Push(int order)
    {
        if (!_conveyor.Holds(order) && !_conveyor.TryPush(order) && _conveyor.Misfit is not JobShop.None and var node)
        {
            (_conveyor.Bookings.Finish[node] < OpenHours.Never ? Missed : Stranded).Add(node);
        }
    }

    private int[] Booked(Factory factory)
    {
        // A pin is compared with others by when its order must enter the line.
        var pinned = factory.Commitments.Timed
            .OrderBy(node =>
                factory.Release[node] + _shop.Remaining[node] - _shop.Remaining[_shop.First[_shop.OrderOf[node]]])
            .Select(node => _shop.OrderOf[node]);
        var (feeders, booked, known) =
            (_links.ToLookup(link => link.Order, link => link.Feeder), new List<int>(), new HashSet<int>());
        foreach (var order in pinned.Where(known.Add))
        {
            booked.Add(order);
            for (var i = booked.Count - 1; i < booked.Count; i++)
            {
                booked.AddRange(feeders[booked[i]].Where(known.Add));
            }
        }

        return [.. Precedence.Sort(booked, _links.Where(link => known.Contains(link.Order)))];
    }
}
