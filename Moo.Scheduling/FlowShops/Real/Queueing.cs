using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>A factory as a line: what every sequence of its orders must respect. Workers share it.</summary>
internal sealed class Queueing
{
    public Queueing(Factory factory)
    {
        var shop = (Factory = factory).Shop;
        var index = shop.Orders.IndexBy(order => order.Id);
        var feeds = shop.Open.SelectMany(order => order.After.Select(feeder => (First: feeder, Second: order.Id)));
        var links = feeds.Union(RightOfWay.Of(shop.State, shop.Open));
        Links = [.. links.Select(link => (index[link.First], index[link.Second]))];
        var ahead = Links.ToLookup(link => link.Second, link => link.First);
        Ahead = [.. shop.Orders.Select((_, order) => ahead[order].ToArray())];
        (Settled, Booked) = (CountSettled(), Book());
        Endangered = [.. factory.Commitments.Endangered.Select(node => shop.OrderOf[node])];
    }

    public Factory Factory { get; }

    /// <summary>The pairs of orders whose sequence is given.</summary>
    public (int First, int Second)[] Links { get; }

    /// <summary>For each order, those that are linked to it.</summary>
    public int[][] Ahead { get; }

    /// <summary>How many places at the head of the sequence the links leave no choice for.</summary>
    public int Settled { get; }

    /// <summary>
    /// The orders that are pinned to a time, in a sequence that should keep the pins, and all that go before.
    /// </summary>
    public int[] Booked { get; }

    /// <summary>The orders that need a machine which goes down with no end in sight.</summary>
    public HashSet<int> Endangered { get; }

    /// <summary>The first place with a choice is the earliest that an order could leave its turn for.</summary>
    private int CountSettled()
    {
        var turns = Precedence.Turns(Precedence.Sort([.. Enumerable.Range(0, Ahead.Length)], Links));
        var earliest = Array.ConvertAll(Ahead, others => others.Max(other => (int?)turns[other] + 1) ?? 0);
        return earliest.Where((place, order) => place < turns[order]).Append(Ahead.Length).Min();
    }

    private int[] Book()
    {
        var shop = Factory.Shop;
        var pinned = Factory.Commitments.Timed.OrderBy(node => Factory.Release[node]).ToList();
        var byEntry = pinned.OrderBy(node =>
            Factory.Release[node] - (shop.Remaining[shop.First[shop.OrderOf[node]]] - shop.Remaining[node]));
        var (booked, known) = (new List<int>(), new HashSet<int>());
        foreach (var order in byEntry.Select(node => shop.OrderOf[node]).Where(known.Add))
        {
            booked.Add(order);
            for (var i = booked.Count - 1; i < booked.Count; i++)
            {
                booked.AddRange(Ahead[booked[i]].Where(known.Add));
            }
        }

        var links = Array.FindAll(Links, link => known.Contains(link.Second));
        var onOneMachine = pinned.Where(node => shop.Shortest[node] > 0)
            .GroupBy(node => shop.Options[shop.FirstOption[node]].Machine, node => shop.OrderOf[node])
            .SelectMany(lane => lane.Zip(lane.Skip(1)));
        return [.. Precedence.Sort(Precedence.Sort(booked, links.Concat(onOneMachine)), links)];
    }
}
