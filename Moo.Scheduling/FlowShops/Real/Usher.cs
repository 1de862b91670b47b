using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>
/// Makes a wished-for sequence feasible: an order goes after those that are ahead of it, and a pinned order just before
/// the first one that would make it miss its pin. If a machine is about to be lost, its orders may have to go first.
/// </summary>
internal sealed class Usher(Queueing queueing)
{
    private readonly Conveyor _conveyor = new(queueing);

    /// <summary>The nodes that would never end, in the last arrangement.</summary>
    public List<int> Stranded { get; } = [];

    /// <summary>The nodes that missed their pins in the last arrangement.</summary>
    public List<int> Missed { get; } = [];

    /// <summary>A feasible sequence; null if an order fitted nowhere.</summary>
    public int[]? Arrange(IReadOnlyList<int> wished) =>
        Follow(wished)
        ?? (queueing.Endangered.Count > 0 ? Follow([.. wished.OrderByDescending(queueing.Endangered.Contains)]) : null);

    private int[]? Follow(IReadOnlyList<int> wished)
    {
        int[] sequence = [.. Precedence.Sort(wished, queueing.Links)];
        Stranded.Clear();
        Missed.Clear();
        if (!_conveyor.Adopt(sequence))
        {
            _conveyor.CutTo(0);
            var booked = new Queue<int>(queueing.Booked);
            Array.ForEach(sequence, order => FitIn(order, booked));
        }

        return _conveyor.Orders.Length == sequence.Length ? [.. _conveyor.Orders] : null;
    }

    private void FitIn(int order, Queue<int> booked)
    {
        while (!_conveyor.Holds(order) && booked.Count > 0 && !LeavesRoom(order, booked))
        {
            Push(booked.Dequeue());
        }

        Push(order);
    }

    private bool LeavesRoom(int order, Queue<int> booked)
    {
        var count = _conveyor.Orders.Length;
        var allFit = _conveyor.TryPush(order) && booked.All(next => _conveyor.Holds(next) || _conveyor.TryPush(next));
        _conveyor.CutTo(count);
        return allFit;
    }

    private void Push(int order)
    {
        if (!_conveyor.Holds(order) && !_conveyor.TryPush(order) && _conveyor.Misfit is not JobShop.None and var node)
        {
            (_conveyor.Belt.Bookings.Finish[node] < OpenHours.Never ? Missed : Stranded).Add(node);
        }
    }
}
