using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Drafting;
using Moo.Scheduling.JobShops;

namespace Moo.Scheduling.Factories;

/// <summary>Says why pins cannot be kept, naming the parties.</summary>
internal sealed class PinConflicts(Factory factory)
{
    private const string Mend = "Move the pin, or leave out its start.";

    private readonly JobShop _shop = factory.Shop;

    /// <summary>
    /// The conflicts that no choice can mend: with the clock, a calendar, running work and other pins.
    /// </summary>
    public List<(Pin Pin, string Message)> Plain()
    {
        var conflicts = new List<(Pin, string)>();
        var last = new int[factory.Stations.Length];
        var crews = Array.ConvertAll(factory.Rosters, roster =>
            roster.Select(end => (End: end, Node: JobShop.None)).ToArray());
        foreach (var node in factory.Commitments.Timed.OrderBy(StartOf))
        {
            var way = WayOf(node);
            if ((Alone(node)
                ?? (way.Time == 0 ? null : OnMachine(node, last[way.Machine]) ?? InCrew(node, crews))) is { } cause)
            {
                conflicts.Add(Conflict(node, cause));
            }
            else if (way.Time > 0)
            {
                last[way.Machine] = node;
            }
        }

        return conflicts;
    }

    /// <summary>The pins for which no plan was found.</summary>
    public List<(Pin Pin, string Message)> Missed(Skeleton skeleton) =>
        [.. skeleton.Outcome.Missed.Select(node => Conflict(node, WhyMissed(node, skeleton.Draft)))];

    /// <summary>The pins for which a flow shop has no sequence.</summary>
    public List<(Pin Pin, string Message)> OutOfSequence(IEnumerable<int> missed) =>
        [.. missed.Select(node => Conflict(
            node,
            "no sequence was found that brings it there in time, behind the orders that must go first"))];

    private (Pin, string) Conflict(int node, string cause) =>
        (_shop.State.Pins[_shop.KeyOf(node)], $"The pin of {Describe(node)} cannot be kept: {cause}. {Mend}");

    private string? Alone(int node)
    {
        var (way, start) = (WayOf(node), StartOf(node));
        return start < 0 ? "that is in the past, and the step is not reported as started"
            : start < factory.Release[node] ? $"its order is not ready until {Show(factory.Release[node])}"
            : way.Time == 0 ? null
            : way.Hours.NextOpen(start) != start ? "the machine or its crew is closed or down then"
            : way.LatestStart(way.End(start)) != start ? "it is not resumable, and would have to pause"
            : null;
    }

    private string? OnMachine(int node, int before)
    {
        var machine = WayOf(node).Machine;
        if (StartOf(node) < factory.Stations[machine].FreeFrom)
        {
            var running = _shop.State.Orders
                .Where(order => order.Running?.Machine == machine)
                .Select(order => Spelling.Step(order.Id, order.Steps[0].Id));
            return $"the machine is busy with {running.FirstOrDefault("reported work")} "
                + $"until {Show(factory.Stations[machine].FreeFrom)}";
        }

        return before != JobShop.None && StartOf(node) < EndOf(before)
            ? $"it overlaps the pin of {Describe(before)}, which ends at {Show(EndOf(before))}"
            : null;
    }

    /// <summary>Books a member of the node's crew, or says who holds them all.</summary>
    private string? InCrew(int node, (int End, int Node)[][] crews)
    {
        if (WayOf(node).Crew is not Factory.NoCrew and var crew && crews[crew] is var members)
        {
            if (members[0].End > StartOf(node))
            {
                var others = members.Take(3)
                    .Select(member => member.Node == JobShop.None ? "running work" : Name(member.Node));
                return $"all of crew {Spelling.Quote(_shop.StepOf(node).Crew)} is then taken, "
                    + $"by {string.Join(" and ", others)}";
            }

            members[0] = (EndOf(node), node);
            Array.Sort(members);
        }

        return null;
    }

    private string WhyMissed(int node, Draft draft)
    {
        if (draft.Arrival(node) > StartOf(node))
        {
            var before = factory.Before(node).ToArray().MaxBy(other => draft.Finish(other) + factory.Wait[other]);
            return $"it must wait for {Name(before)}, "
                + $"which in the best plan found holds it until {Show(draft.Arrival(node))}";
        }

        var last = draft.Before(node);
        var origin = last < _shop.Nodes ? Name(last) : "the machine's present family";
        return $"no time was found for its changeover after {origin}";
    }

    private Way WayOf(int node) => factory.Ways[_shop.FirstOption[node]];

    private int StartOf(int node) => (int)_shop.State.Minute(_shop.State.Pins[_shop.KeyOf(node)].Start!.Value);

    private int EndOf(int node) => factory.Commitments.Deadline[node];

    private string Name(int node) => Spelling.Step(_shop.KeyOf(node).Order, _shop.KeyOf(node).Step);

    private string Describe(int node) =>
        $"{Name(node)} on {Spelling.Quote(_shop.Machines[WayOf(node).Machine].Id)} at {Show(StartOf(node))}";

    private string Show(int minute) => _shop.State.Show(minute);
}
