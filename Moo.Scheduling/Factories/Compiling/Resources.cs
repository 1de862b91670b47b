using Moo.Scheduling.JobShops;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Factories.Compiling;

/// <summary>Compiles the machines and crews of a <see cref="Factory"/>, and the ways to use them.</summary>
internal sealed class Resources
{
    private readonly JobShop _shop;
    private readonly ShopState _state;
    private readonly Calendars _calendars;
    private readonly Dictionary<OpenTime, OpenHours> _hours = [];
    private readonly Dictionary<string, int> _families = [];
    private readonly ChangeoverTable?[] _tables;
    private readonly HashSet<string> _scarce;

    public Resources(JobShop shop, Calendars calendars)
    {
        (_shop, _state, _calendars) = (shop, shop.State, calendars);
        _tables = [.. shop.Machines.Zip(_state.Changeovers, ChangeoverTable.Of)];
        Running =
            [.. _state.Running(calendars).Select(entry => (entry.Step, (int)Math.Min(entry.End, OpenHours.Never)))];
        _scarce = [.. Uses().Distinct().CountBy(use => use.Crew)
            .Where(machines => machines.Value > _state.CrewOf(machines.Key)!.Size)
            .Select(machines => machines.Key)];
    }

    /// <summary>Every running step, also of an order that is left out.</summary>
    public (RunningStep Step, int End)[] Running { get; }

    public Station[] Stations()
    {
        var running = Running.ToDictionary(entry => entry.Step.Machine, entry => entry.End);
        return
        [
            .. _shop.Machines.Select((machine, m) => new Station(
                Hours(m, machine.ChangeoverCrew),
                Scarce(_tables[m] is null ? null : machine.ChangeoverCrew),
                running.GetValueOrDefault(m, (int)_state.Machines[m].FreeFrom),
                _state.Machines[m].LostFrom is not null)),
        ];
    }

    /// <summary>For each crew that could run short, when each member is free, in ascending order.</summary>
    public int[][] Rosters()
    {
        var busy = Running.ToLookup(entry => entry.Step.Step.Crew, entry => entry.End);
        return
        [
            .. _state.Plant.Crews.OrNone().Select(crew => _scarce.Contains(crew.Id)
                ? busy[crew.Id].Concat(new int[crew.Size]).Order().TakeLast(crew.Size).ToArray()
                : []),
        ];
    }

    /// <summary>One way for each option of the shop, and then one for the state in which each machine begins.</summary>
    public Way[] Ways()
    {
        var ways = new Way[_shop.Options.Length + _shop.Machines.Length];
        foreach (var node in _shop.Operations)
        {
            var (order, step) = (_shop.Open[_shop.OrderOf[node]], _shop.StepOf(node));
            for (var index = _shop.FirstOption[node]; index < _shop.FirstOption[node + 1]; index++)
            {
                var option = _shop.Options[index];
                ways[index] = Way(option.Machine, order.Family, step, _shop.IsRunning(node) ? 0 : option.Time);
            }
        }

        foreach (var (m, machine) in _state.Machines.Index())
        {
            ways[_shop.Options.Length + m] = Way(m, machine.Family, step: null, time: 0);
        }

        return ways;
    }

    private Way Way(int machine, string? family, Step? step, int time) => new(
        Hours(machine, step?.Crew),
        _tables[machine],
        machine,
        time,
        family is null ? -1 : _families.TryAdd(family, _families.Count) ? _families.Count - 1 : _families[family],
        _tables[machine]?.KindOf(family) ?? ChangeoverTable.Unknown,
        Scarce(time > 0 ? step?.Crew : null),
        step?.Resumable ?? true);

    private OpenHours Hours(int machine, string? crew) =>
        _calendars.Open(machine, crew) is var open && _hours.TryGetValue(open, out var known)
            ? known
            : _hours[open] = new(open);

    // A crew with a member for every machine that it serves is no more than a calendar.
    private int Scarce(string? crew) =>
        crew is not null && _scarce.Contains(crew) ? _state.CrewIndex(crew) : Factory.NoCrew;

    private IEnumerable<(string Crew, int Machine)> Uses()
    {
        var changeovers = _shop.Machines.Index()
            .Where(entry => entry.Item.ChangeoverCrew is not null && _tables[entry.Index] is not null)
            .Select(entry => (entry.Item.ChangeoverCrew!, entry.Index));
        return _shop.Operations
            .Where(node => _shop.StepOf(node).Crew is not null)
            .SelectMany(node => _shop.OptionsOf(node).Select(option => (_shop.StepOf(node).Crew!, option.Machine)))
            .Concat(changeovers)
            .Concat(Running.Where(entry => entry.Step.Step.Crew is not null)
                .Select(entry => (entry.Step.Step.Crew!, entry.Step.Machine)));
    }
}
