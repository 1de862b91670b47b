using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Drafting;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>Times a real flow shop order by order, as a stack: a new sequence is timed from where it differs.</summary>
/// <remarks>An earlier order has the first call on a crew, and later ones fill the gaps that it leaves.</remarks>
internal sealed class Conveyor
{
    private readonly Factory _factory;
    private readonly JobShop _shop;
    private readonly List<int> _orders = [];
    private readonly bool[] _isOn;
    private readonly int[][] _ahead;

    // The last node on each machine, and each node's predecessor there. A machine's head comes first.
    private readonly Column<int> _last;
    private readonly Column<int> _before;
    private readonly Column<int> _ways;

    public Conveyor(Queueing queueing)
    {
        var factory = _factory = queueing.Factory;
        (_shop, _ahead, Bookings, _isOn) =
            (factory.Shop, queueing.Ahead, new(factory), new bool[queueing.Ahead.Length]);
        (_last, Changing) = (new(_shop.Machines.Length), new int[_shop.Machines.Length]);
        (_before, Setup, _ways) = (new(_shop.Nodes), new(_shop.Nodes), new(factory.Head(_shop.Machines.Length)));
        _shop.FirstOption.Span[.._shop.Nodes].CopyTo(_ways.Span);
        for (var machine = 0; machine < _last.Length; machine++)
        {
            _ways[_last[machine] = factory.Head(machine)] = factory.HeadWay(machine);
        }
    }

    public ReadOnlySpan<int> Orders => CollectionsMarshal.AsSpan(_orders);

    public Bookings Bookings { get; }

    /// <summary>The minutes of changeover before each node.</summary>
    public Column<int> Setup { get; }

    /// <summary>Each machine's minutes of changeover.</summary>
    public int[] Changing { get; }

    /// <summary>
    /// The node that did not fit in the last failed push; none if an order that must be ahead is not on.
    /// </summary>
    public int Misfit { get; private set; }

    /// <summary>How many nodes have been timed in all.</summary>
    public long Timed { get; private set; }

    public bool Holds(int order) => _isOn[order];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Way WayOf(int node) => ref _factory.Ways[_ways[node]];

    public int Completion(int order) => Bookings.Finish[_shop.Last[order]] + _factory.Wait[_shop.Last[order]];

    /// <summary>
    /// Times a sequence, and tells whether it is feasible. If not, it stops before the order that fails.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Adopt(ReadOnlySpan<int> sequence)
    {
        CutTo(Orders.CommonPrefixLength(sequence));
        while (_orders.Count < sequence.Length && TryPush(sequence[_orders.Count]))
        {
        }

        return _orders.Count == sequence.Length;
    }

    /// <summary>Adds an order at the end, unless a step of it would miss its pin or never end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryPush(int order)
    {
        Misfit = JobShop.None;
        foreach (var other in _ahead[order])
        {
            if (!_isOn[other])
            {
                return false;
            }
        }

        for (var node = _shop.First[order]; node <= _shop.Last[order]; node++)
        {
            if (Run(node) > _factory.Commitments.Deadline[node])
            {
                Undo(_shop.First[order], Misfit = node);
                return false;
            }
        }

        _orders.Add(order);
        return _isOn[order] = true;
    }

    /// <summary>Takes orders off the end until some remain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CutTo(int count)
    {
        for (var place = _orders.Count - 1; place >= count; place--)
        {
            _isOn[_orders[place]] = false;
            Undo(_shop.First[_orders[place]], _shop.Last[_orders[place]]);
        }

        CollectionsMarshal.SetCount(_orders, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Run(int node)
    {
        ref readonly var way = ref WayOf(node);
        var earliest = _factory.Arrival(node, Bookings.Finish);
        Timed++;
        if (way.Time == 0)
        {
            return Bookings.Start[node] = Bookings.Finish[node] = earliest;
        }

        earliest = Branchless.Max(earliest, Prepare(node, way));
        Bookings.Book(node, way.Crew, Bookings.Find(way.Hours, way.Crew, earliest, way.Time, way.MayPause));
        return Bookings.Finish[node];
    }

    /// <summary>Queues a node on its machine, and gives the minute at which that is free and set up for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Prepare(int node, in Way way)
    {
        var before = _before[node] = _last[way.Machine];
        _last[way.Machine] = node;
        if ((Setup[node] = way.ChangeoverAfter(WayOf(before))) is not (> 0 and var minutes))
        {
            return Bookings.Finish[before];
        }

        var station = _factory.Stations[way.Machine];
        var span = Bookings.Find(station.Hours, station.Crew, Bookings.Finish[before], minutes, mayPause: true);
        Bookings.Book(_factory.ChangeoverOf(node), station.Crew, span);
        Changing[way.Machine] += minutes;
        return span.End;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Undo(int first, int last)
    {
        for (var node = last; node >= first; node--)
        {
            ref readonly var way = ref WayOf(node);
            if (way.Time > 0)
            {
                _last[way.Machine] = _before[node];
                Bookings.Hold(node, way.Crew, -1);
            }

            if (Setup[node] > 0)
            {
                Changing[way.Machine] -= Setup[node];
                Bookings.Hold(_factory.ChangeoverOf(node), _factory.Stations[way.Machine].Crew, -1);
            }
        }
    }
}
