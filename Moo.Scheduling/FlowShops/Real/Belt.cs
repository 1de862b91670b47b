using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Drafting;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>The machines and crews under a <see cref="Conveyor"/>. It times and undoes single tasks.</summary>
internal sealed class Belt
{
    private readonly Factory _factory;

    // The last node on each machine.
    private readonly Column<int> _last;
    private readonly Column<int> _ways;

    public Belt(Factory factory)
    {
        var shop = (_factory = factory).Shop;
        (Bookings, _last, Changing) = (new(factory), new(shop.Machines.Length), new int[shop.Machines.Length]);
        (Before, Setup, _ways) = (new(shop.Nodes), new(shop.Nodes), new(factory.Head(shop.Machines.Length)));
        shop.FirstOption.Span[..shop.Nodes].CopyTo(_ways.Span);
        for (var machine = 0; machine < _last.Length; machine++)
        {
            _ways[_last[machine] = factory.Head(machine)] = factory.HeadWay(machine);
        }
    }

    public Bookings Bookings { get; }

    /// <summary>Each node's predecessor on its machine, whose head comes first.</summary>
    public Column<int> Before { get; }

    /// <summary>The minutes of changeover before each node.</summary>
    public Column<int> Setup { get; }

    /// <summary>Each machine's minutes of changeover.</summary>
    public int[] Changing { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Way WayOf(int node) => ref _factory.Ways[_ways[node]];

    /// <summary>Puts a node last on its machine, if it takes time, and tells whether it needs a changeover.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Queue(int node)
    {
        ref readonly var way = ref WayOf(node);
        if (way.Time == 0)
        {
            return false;
        }

        (Before[node], _last[way.Machine]) = (_last[way.Machine], node);
        Changing[way.Machine] += Setup[node] = way.ChangeoverAfter(WayOf(Before[node]));
        return Setup[node] > 0;
    }

    /// <summary>Times the changeover of a queued node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prepare(int node)
    {
        var station = _factory.Stations[WayOf(node).Machine];
        var free = Bookings.Finish[Before[node]];
        var span = Bookings.Find(station.Hours, station.Crew, free, Setup[node], mayPause: true);
        Bookings.Book(_factory.ChangeoverOf(node), station.Crew, span);
    }

    /// <summary>Times a queued node, after all that it waits for, and gives its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Run(int node)
    {
        ref readonly var way = ref WayOf(node);
        var arrival = Math.Min(_factory.Arrival(node, Bookings.Finish), OpenHours.Never);
        if (way.Time == 0)
        {
            return Bookings.Start[node] = Bookings.Finish[node] = arrival;
        }

        var free = Bookings.Finish[Setup[node] > 0 ? _factory.ChangeoverOf(node) : Before[node]];
        var span = Bookings.Find(way.Hours, way.Crew, Branchless.Max(arrival, free), way.Time, way.MayPause);
        Bookings.Book(node, way.Crew, span);
        return span.End;
    }

    /// <summary>Takes some nodes of the last order off again. They must have been timed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo(int first, int last)
    {
        for (var node = last; node >= first; node--)
        {
            ref readonly var way = ref WayOf(node);
            if (way.Time > 0)
            {
                _last[way.Machine] = Before[node];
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
