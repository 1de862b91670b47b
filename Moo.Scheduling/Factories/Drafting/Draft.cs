using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>A schedule that is built one node at a time, around reservations that it must not disturb.</summary>
/// <remarks>
/// Each lane has a frontier. A new node goes at the frontier if it fits before the next reserved one, and else further
/// on.
/// </remarks>
internal sealed class Draft
{
    private readonly Factory _factory;
    private readonly List<int>[] _lanes;
    private readonly int[] _frontier;
    private readonly int[] _choice;
    private readonly Bookings _booked;

    /// <summary>Begins with nothing placed.</summary>
    public Draft(Factory factory)
    {
        var machines = Enumerable.Range(0, factory.Stations.Length);
        (_factory, _frontier, _booked) = (factory, new int[factory.Stations.Length], new(factory));
        _lanes = [.. machines.Select(_ => new List<int>())];
        _choice = [.. Enumerable.Repeat(Sketch.Open, factory.Shop.Nodes), .. machines.Select(factory.HeadWay)];
    }

    /// <summary>
    /// Begins with all that another draft has placed as reservations. Nothing will cut into frozen work.
    /// </summary>
    public Draft(Draft skeleton)
    {
        (_factory, _choice, _booked) = (skeleton._factory, [.. skeleton._choice], new(skeleton._booked));
        _lanes = Array.ConvertAll(skeleton._lanes, lane => new List<int>(lane));
        _frontier = Array.ConvertAll(_lanes, lane =>
            lane.FindLastIndex(node => _factory.Commitments.Turn[node] > 0) + 1);
    }

    /// <summary>A complete draft with the times of a timeline.</summary>
    public static Draft Of(Factory factory, Timeline line)
    {
        var draft = new Draft(factory);
        foreach (var node in line.Sequence.ToArray().Where(task => !factory.IsChangeover(task)))
        {
            var (task, position) = (factory.ChangeoverOf(node), draft._lanes[line.Lanes.WayOf(node).Machine].Count);
            var changeover = line.Lanes.Setup[node] > 0 ? (line.Start[task], line.Finish[task]) : default;
            draft.Place(
                node,
                new(line.Lanes.Choice[node], position, changeover, (line.Start[node], line.Finish[node]), default));
        }

        return draft;
    }

    public bool IsPlaced(int node) => _choice[node] >= 0;

    public int ChoiceOf(int node) => _choice[node];

    public int[] Choices() => _choice[.._factory.Shop.Nodes];

    public int Finish(int node) => _booked.Finish[node];

    /// <summary>When a node's part is there. The nodes that it waits for must be placed.</summary>
    public int Arrival(int node) => _factory.Arrival(node, _booked.Finish);

    /// <summary>The task at a machine's frontier.</summary>
    public int Last(int machine) => TaskBefore(machine, _frontier[machine]);

    public ref readonly Way WayOf(int task) => ref _factory.Ways[_choice[task]];

    /// <summary>Reserves a node at its release, without its changeover. Nodes must come in order of time.</summary>
    public void Reserve(int node)
    {
        _choice[node] = _factory.Shop.FirstOption[node];
        _booked.Book(node, WayOf(node).Crew, (_factory.Release[node], _factory.Commitments.Deadline[node]));
        if (WayOf(node).Time > 0)
        {
            _lanes[WayOf(node).Machine].Add(node);
        }
    }

    /// <summary>Gives a reserved node its changeover, and tells whether it can then start on time.</summary>
    public bool Honour(int node)
    {
        var (way, task) = (WayOf(node), _factory.ChangeoverOf(node));
        if (way.Time > 0 && _booked.Finish[task] == 0)
        {
            var before = Before(node);
            var changeover = Change(WayOf(before), way, _booked.Finish[before]);
            if (changeover.End > _booked.Start[node])
            {
                return false;
            }

            _booked.Book(task, _factory.Stations[way.Machine].Crew, changeover);
        }

        return Arrival(node) <= _booked.Start[node];
    }

    /// <summary>The first place for a node in one of its ways.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Spot Find(int node, int option)
    {
        ref readonly var way = ref _factory.Ways[option];
        var (lane, arrival) = (_lanes[way.Machine], Math.Min(Arrival(node), OpenHours.Never));
        for (var position = _frontier[way.Machine]; way.Time > 0; position++)
        {
            if (position == lane.Count)
            {
                return SpotAt(option, position, arrival);
            }

            if (arrival + way.Time <= _booked.Start[lane[position]]
                && SpotBefore(option, position, arrival) is { } spot)
            {
                return spot;
            }
        }

        return new(option, 0, default, (arrival, arrival), default);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Place(int node, in Spot spot)
    {
        _choice[node] = spot.Way;
        ref readonly var way = ref WayOf(node);
        _booked.Book(node, way.Crew, spot.Run);
        if (way.Time == 0)
        {
            return;
        }

        var (lane, setters) = (_lanes[way.Machine], _factory.Stations[way.Machine].Crew);
        _booked.Book(_factory.ChangeoverOf(node), setters, spot.Changeover);
        if (spot.Position < lane.Count)
        {
            _booked.Hold(_factory.ChangeoverOf(lane[spot.Position]), setters, -1);
            _booked.Book(_factory.ChangeoverOf(lane[spot.Position]), setters, spot.NextChangeover);
        }

        lane.Insert(spot.Position, node);
        _frontier[way.Machine] = spot.Position + 1;
    }

    /// <summary>Gives up on a node, so that what waits for it never starts.</summary>
    public void Abandon(int node) => _booked.Finish[node] = OpenHours.Never;

    /// <summary>The task before a placed node in its lane.</summary>
    public int Before(int node) => TaskBefore(WayOf(node).Machine, PositionOf(node));

    /// <summary>The agenda of a complete draft. It is timed no later than the draft.</summary>
    public Agenda ToAgenda() => new(_booked.ByStart(_factory), Choices());

    private int TaskBefore(int machine, int position) =>
        position == 0 ? _factory.Head(machine) : _lanes[machine][position - 1];

    private int PositionOf(int node) =>
        CollectionsMarshal.AsSpan(_lanes[WayOf(node).Machine])
            .CountUpTo(_booked.Start[node], other => _booked.Start[other]) - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Spot SpotAt(int option, int position, int arrival)
    {
        ref readonly var way = ref _factory.Ways[option];
        var before = TaskBefore(way.Machine, position);
        var changeover = Change(WayOf(before), way, _booked.Finish[before]);
        var run = _booked.Find(way.Hours, way.Crew, Math.Max(arrival, changeover.End), way.Time, way.MayPause);
        return new(option, position, changeover, run, default);
    }

    /// <summary>A place before a reserved node, if it leaves time for that node's new changeover.</summary>
    private Spot? SpotBefore(int option, int position, int arrival)
    {
        ref readonly var way = ref _factory.Ways[option];
        var (next, setters) = (_lanes[way.Machine][position], _factory.Stations[way.Machine].Crew);
        _booked.Hold(_factory.ChangeoverOf(next), setters, -1);
        var spot = SpotAt(option, position, arrival);
        var changeover = Change(way, WayOf(next), spot.Run.End);
        _booked.Hold(_factory.ChangeoverOf(next), setters, 1);
        return changeover.End <= _booked.Start[next] ? spot with { NextChangeover = changeover } : null;
    }

    private (int Start, int End) Change(in Way from, in Way to, int free) =>
        to.ChangeoverAfter(from) is > 0 and var minutes && _factory.Stations[to.Machine] is var station
            ? _booked.Find(station.Hours, station.Crew, free, minutes, mayPause: true)
            : (free, free);
}
