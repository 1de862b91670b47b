using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.JobShops;

namespace Moo.Scheduling.Factories.Promising;

/// <summary>Lists the places for a new node in a timeline that leave the next node on the machine its slack.</summary>
/// <param name="factory">The factory.</param>
/// <param name="line">The timeline, with its tasks in order of start.</param>
/// <param name="deadlines">For each order, when it must be complete.</param>
internal sealed class Openings(Factory factory, Timeline line, int[] deadlines)
{
    /// <summary>How many turns with a crew are tried for each place on a machine.</summary>
    private const int MostTurns = 4;

    private readonly Slack _slack = new(factory, line);

    /// <summary>The openings of a node whose part is timed, the earliest first.</summary>
    public Queue<Opening> Of(int node)
    {
        _slack.Forget(node);
        _slack.Measure(0, deadlines);
        var (arrival, tasks) =
            (Math.Min(OpenHours.Never, factory.Arrival(node, line.Finish.Values)), line.Sequence.ToArray());
        var crews = tasks.Index()
            .ToLookup(entry => line.CrewOf(entry.Item), entry => entry.Index)
            .ToDictionary(crew => crew.Key, crew => crew.ToArray());
        var ways = Enumerable.Range(factory.Shop.FirstOption[node], factory.Shop.OptionCount(node));
        return new(
            ways.SelectMany(way => InLane(way, arrival, new(line, tasks, crews))).OrderBy(opening => opening.End));
    }

    private IEnumerable<Opening> InLane(int option, int arrival, Turns turns)
    {
        var way = factory.Ways[option];
        if (way.Time == 0)
        {
            return [new(option, JobShop.None, JobShop.None, 0, turns.PlaceAt(arrival), JobShop.None, arrival)];
        }

        var lane = new List<int> { factory.Head(way.Machine) };
        while (line.Lanes.After[lane[^1]] is not JobShop.None and var next)
        {
            lane.Add(next);
        }

        var afterFreeze = Math.Max(
            0, lane.FindLastIndex(task => task < factory.Shop.Nodes && factory.Commitments.Turn[task] > 0));
        return lane.Skip(afterFreeze).SelectMany(before => Behind(before, option, arrival, turns));
    }

    private IEnumerable<Opening> Behind(int before, int option, int arrival, Turns turns)
    {
        var (way, after, free) = (factory.Ways[option], line.Lanes.After[before], line.Finish[before]);
        var (station, minutes) = (factory.Stations[way.Machine], way.ChangeoverAfter(line.Lanes.WayOf(before)));
        foreach (var (first, manned, _) in turns.From(
            free, minutes == 0 ? Factory.NoCrew : station.Crew, after == JobShop.None))
        {
            var ready = Math.Max(arrival, minutes == 0 ? free : station.Hours.End(manned, minutes, mayPause: true));
            foreach (var (place, start, overtaken) in turns.From(ready, way.Crew, after == JobShop.None))
            {
                if (way.End(start) is < OpenHours.Never and var end && LeavesRoom(way, end, after))
                {
                    yield return new(option, before, after, first, place, factory.NodeOf(overtaken), end);
                }
            }
        }
    }

    private bool LeavesRoom(Way way, int end, int after) =>
        after == JobShop.None || end + line.Lanes.WayOf(after).ChangeoverAfter(way) <= _slack[after];

    /// <summary>Where in an agenda a task could take its turn with a crew.</summary>
    private sealed class Turns(Timeline line, int[] tasks, Dictionary<int, int[]> crews)
    {
        /// <summary>The place of a task that starts at a time.</summary>
        public int PlaceAt(int time) => tasks.CountUpTo(time - 1, task => line.Start[task]);

        /// <summary>
        /// The first few turns from a time on, each with the earliest start that it gives and the task that it
        /// overtakes.
        /// </summary>
        /// <param name="time">When the task is ready.</param>
        /// <param name="crew">Its crew.</param>
        /// <param name="withLast">Whether to add the turn after all others, which holds nobody up.</param>
        public IEnumerable<(int Place, int Start, int Overtaken)> From(int time, int crew, bool withLast)
        {
            var places = crew == Factory.NoCrew ? [] : crews.GetValueOrDefault(crew, []);
            var begun = places.CountUpTo(PlaceAt(time) - 1, place => place);

            // The first turn goes before a task that would hold the member for only part of the time.
            var first = Math.Max(0, begun - 1);
            var turns = Enumerable.Range(first, Math.Min(MostTurns + 1, places.Length - first + 1));
            return (withLast ? turns.Append(places.Length).Distinct() : turns).Select(turn =>
                turn < begun ? (places[turn], time, tasks[places[turn]])
                : turn == begun ? (PlaceAt(time), time, JobShop.None)
                : (places[turn - 1] + 1, line.Start[tasks[places[turn - 1]]], JobShop.None));
        }
    }
}
