using System.Runtime.CompilerServices;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Factories.Compiling;

/// <summary>A job shop with all that a real plant adds to it. It never changes, so workers share it.</summary>
/// <remarks>
/// What takes time is a task. The shop's nodes are the first tasks. Then comes a head for each machine, which stands
/// for its state at the start, and then the changeover before each node.
/// </remarks>
internal sealed class Factory
{
    public const int NoCrew = -1;

    private readonly int _firstChangeover;

    // Entry i holds i, so that a single node can be handed out as a span.
    private readonly Column<int> _numbers;

    public Factory(JobShop shop, Calendars calendars)
    {
        var resources = new Resources(shop, calendars);
        (Shop, _firstChangeover) = (shop, shop.Nodes + shop.Machines.Length);
        (Ways, Stations, Rosters) = (new(resources.Ways()), new(resources.Stations()), resources.Rosters());
        (Wait, Release, Feeders) = (new(shop.Nodes), new(shop.Nodes), new(shop.Nodes));
        (Followers, _numbers) = (new(shop.Nodes), new([.. Enumerable.Range(0, shop.Nodes)]));
        foreach (var node in shop.Operations)
        {
            Wait[node] = shop.StepOf(node).Wait;
        }

        var ends = resources.Running.ToDictionary(entry => entry.Step.Machine, entry => entry.End);
        foreach (var (i, order) in shop.Open.Index())
        {
            Release[shop.First[i]] = order.Running is { } running ? ends[running.Machine] : shop.Ready[i];
        }

        var index = shop.Orders.IndexBy(order => order.Id);
        LinkOrders(index);
        InOrder =
        [
            .. shop.State.FeedersFirst.Select(order => index.GetValueOrDefault(shop.State.Orders[order].Id, -1))
                .Where(order => order >= 0)
                .SelectMany(order => Enumerable.Range(shop.First[order], shop.Open[order].Steps.Length)),
        ];
        BusyMachines = Busy(shop);
        Commitments = new(shop, Ways, Release, Stations);
        Baseline = new(shop);
        TypicalTime = 1
            + (shop.Shortest.Sum(time => (double)time) / Math.Max(1, shop.Shortest.Count(time => time > 0)));
    }

    public JobShop Shop { get; }

    public int Tasks => _firstChangeover + Shop.Nodes;

    /// <summary>By the index of the shop's options.</summary>
    public Column<Way> Ways { get; }

    public Column<Station> Stations { get; }

    /// <summary>When each member of each crew is free, ascending. A crew that cannot run short has none.</summary>
    public int[][] Rosters { get; }

    /// <summary>The clock time that follows each node.</summary>
    public Column<int> Wait { get; }

    /// <summary>Each node's earliest start. A running step is a node that takes no time, released at its end.</summary>
    public Column<int> Release { get; }

    /// <summary>For the first node of an order that comes after others, their last nodes.</summary>
    public Column<int[]?> Feeders { get; }

    /// <summary>For the last node of an order that others come after, their first nodes.</summary>
    public Column<int[]?> Followers { get; }

    /// <summary>Every operation, each after those that it waits for.</summary>
    public int[] InOrder { get; }

    /// <summary>How many machines would carry the work if those that matter shared it equally.</summary>
    public double BusyMachines { get; }

    public Commitments Commitments { get; }

    public Baseline Baseline { get; }

    /// <summary>About the mean duration of a step, which sets the scale of a search's parameters.</summary>
    public double TypicalTime { get; }

    /// <summary>
    /// The hours of a node's first way, which stand for all where a rough measure of working time will do.
    /// </summary>
    public OpenHours HoursOf(int node) => Ways[Shop.FirstOption[node]].Hours;

    /// <summary>
    /// The working minutes by which an order's last step must end for it to be on time; infinity if any will do.
    /// </summary>
    public double WorkedByDue(int order) =>
        Shop.Due[order] < OpenHours.Never
            ? HoursOf(Shop.Last[order]).Worked((int)Math.Max(0, Shop.Due[order] - Wait[Shop.Last[order]]))
            : double.PositiveInfinity;

    public int Head(int machine) => Shop.Nodes + machine;

    /// <summary>The way that stands for a machine's state at the start.</summary>
    public int HeadWay(int machine) => Shop.Options.Length + machine;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ChangeoverOf(int node) => _firstChangeover + node;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsChangeover(int task) => task >= _firstChangeover;

    /// <summary>The node that a task is, or prepares for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NodeOf(int task) => IsChangeover(task) ? task - _firstChangeover : task;

    /// <summary>When a node's part is there, given when each task finishes. Spacers must finish at zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Arrival(int node, Column<int> finish)
    {
        var arrival = Branchless.Max(Release[node], finish[node - 1] + Wait[node - 1]);
        if (Feeders[node] is { } feeders)
        {
            foreach (var feeder in feeders)
            {
                arrival = Math.Max(arrival, finish[feeder] + Wait[feeder]);
            }
        }

        return arrival;
    }

    /// <summary>The nodes whose work a node waits for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Before(int node) => Shop.OrderOf[node - 1] >= 0 ? Itself(node - 1) : Feeders[node];

    /// <summary>The nodes that wait for a node's work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> After(int node) => Shop.OrderOf[node + 1] >= 0 ? Itself(node + 1) : Followers[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Itself(int node) => new(in _numbers[node]);

    private static double Busy(JobShop shop)
    {
        var shares = new double[shop.Machines.Length];
        foreach (var node in shop.Operations)
        {
            for (var index = shop.FirstOption[node]; index < shop.FirstOption[node + 1]; index++)
            {
                shares[shop.Options[index].Machine] += 1.0 / shop.OptionCount(node) / shop.Operations.Length;
            }
        }

        return Math.Min(shares.Length, 1 / shares.Sum(share => share * share));
    }

    private void LinkOrders(Dictionary<string, int> index)
    {
        var links = Shop.Open
            .SelectMany((order, i) => order.After.Select(id => (From: Shop.Last[index[id]], To: Shop.First[i])))
            .ToList();
        foreach (var group in links.GroupBy(link => link.To, link => link.From))
        {
            Feeders[group.Key] = [.. group];
        }

        foreach (var group in links.GroupBy(link => link.From, link => link.To))
        {
            Followers[group.Key] = [.. group];
        }
    }
}
