using Google.OrTools.Sat;
using Moo.Scheduling.OrTools.Native;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>
/// A machine's changeovers in a model. A circuit through its steps, from and to node 0, gives each its predecessor.
/// </summary>
internal sealed class Changeovers
{
    private readonly CpModel _sat;
    private readonly Shop _shop;
    private readonly Hours _hours;
    private readonly int _machine;
    private readonly Dictionary<Job, (Stint Stint, BoolVar IsNeeded)> _before = [];
    private readonly List<LinearExpr> _minutes = [];

    public Changeovers(CpModel sat, Shop shop, Hours hours, int machine, List<Way> queue)
    {
        (_sat, _shop, _hours, _machine) = (sat, shop, hours, machine);
        if (queue.Count == 0 || shop.LongestChangeover[machine] == 0)
        {
            return;
        }

        var circuit = sat.AddCircuit();
        circuit.AddArc(0, 0, sat.Flag());
        foreach (var (index, way) in queue.Index())
        {
            circuit.AddArc(index + 1, index + 1, way.IsTaken.Not());
            circuit.AddArc(index + 1, 0, sat.Flag());
            var arrivals = ArrivalsAt(way, queue).ToList();
            arrivals.ForEach(arrival => circuit.AddArc(arrival.From, index + 1, arrival.IsTaken));
            Prepare(way, arrivals.FindAll(arrival => arrival.Minutes > 0));
        }
    }

    public string? Crew => _shop.State.Plant.Machines[_machine].ChangeoverCrew;

    public List<IntervalVar> Bookings { get; } = [];

    public LinearExpr Minutes => _minutes.Total();

    private string? FirstFamily =>
        _shop.Running.Find(entry => entry.Step.Machine == _machine && entry.Step.Minutes > 0
            && _shop.Orders.Contains(entry.Order)).Order?.Family
        ?? _shop.State.Machines[_machine].Family;

    /// <summary>The changeover before a step that runs here, if it has one.</summary>
    public Changeover? Before(Job job, Reply reply) =>
        _before.TryGetValue(job, out var found) && reply.Holds(found.IsNeeded)
            ? new(_shop.State.At(reply[found.Stint.Start]), _shop.State.At(reply[found.Stint.End]))
            : null;

    private IEnumerable<Arrival> ArrivalsAt(Way way, List<Way> queue)
    {
        yield return Arrive(way, 0, FirstFamily, LinearExpr.Constant(_shop.FreeFrom(_machine)));
        foreach (var (index, other) in queue.Index().Where(other => other.Item.Job != way.Job))
        {
            yield return Arrive(way, index + 1, other.Job.Order.Family, other.End);
        }
    }

    private Arrival Arrive(Way way, int from, string? family, LinearExpr free)
    {
        var minutes = _shop.State.Changeovers[_machine].Between(family, way.Job.Order.Family);
        var arrival = new Arrival(from, free, minutes, _sat.Flag());
        _sat.When(arrival.IsTaken, way.Start >= free + minutes);
        return arrival;
    }

    /// <summary>Gives a step a changeover of its own, which lies in open time and holds a setter.</summary>
    private void Prepare(Way way, List<Arrival> arrivals)
    {
        var kinds = arrivals.GroupBy(arrival => arrival.Minutes, arrival => arrival.IsTaken)
            .Select(same => (Minutes: same.Key, Applies: OneOf(same),
                Lengths: _hours.Lengths(_machine, Crew, same.Key, mayPause: true)))
            .ToList();
        if (kinds.Count == 0)
        {
            return;
        }

        var lengths = kinds.SelectMany(kind => kind.Lengths.Select(each => each.Length)).DefaultIfEmpty();
        var (stint, isNeeded) = (new Stint(_sat, 0, _hours.Horizon, lengths), OneOf(kinds.Select(k => k.Applies)));
        kinds.ForEach(kind => stint.Place(kind.Applies, kind.Lengths));
        arrivals.ForEach(arrival => _sat.When(arrival.IsTaken, stint.Start >= arrival.Free));
        _sat.When(isNeeded, stint.End <= way.Start);
        _minutes.AddRange(kinds.Select(kind => kind.Minutes * kind.Applies));
        _before[way.Job] = (stint, isNeeded);
        Bookings.Add(_sat.NewOptionalIntervalVar(stint.Start, stint.Length, stint.End, isNeeded, ""));
    }

    /// <summary>A flag for whether one of some is set. They exclude each other.</summary>
    private BoolVar OneOf(IEnumerable<BoolVar> flags)
    {
        var any = _sat.Flag();
        _sat.AddExactlyOne([any.Not(), .. flags]);
        return any;
    }

    /// <summary>A way for a step to follow a node: when that leaves the machine free, and the changeover.</summary>
    private sealed record Arrival(int From, LinearExpr Free, long Minutes, BoolVar IsTaken);
}
