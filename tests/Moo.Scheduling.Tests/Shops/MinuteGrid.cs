using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.Shops;

/// <summary>
/// Every schedule of a tiny factory in which nothing waits without cause. It tries all orders in which steps and
/// changeovers can take their turns, and walks a grid minute by minute, so it shares nothing with the product.
/// </summary>
/// <remarks>It knows daily calendars in UTC, downtimes with an end, and pins.</remarks>
internal sealed class MinuteGrid
{
    private const int Horizon = 1400;

    private readonly Problem _problem;
    private readonly (Order Order, Step Step, string Family)[] _steps;
    private readonly Operation?[] _placed;
    private readonly Dictionary<string, int[]> _booked;
    private readonly Dictionary<(string, string?), bool[]> _open = [];
    private readonly Dictionary<string, (int Free, string? Family, int Next, Changeover? Changeover)> _machines;
    private readonly HashSet<string> _seen = [];
    private readonly List<ImmutableArray<Operation>> _schedules = [];

    private MinuteGrid(Problem problem)
    {
        _problem = problem;
        _steps =
        [
            .. from order in problem.Orders
               let product = problem.Plant.Products.Single(p => p.Id == order.Product)
               from step in product.Routing
               select (order, step, product.Family ?? product.Id),
        ];
        _placed = new Operation?[_steps.Length];
        _booked = problem.Plant.Crews.ToDictionary(crew => crew.Id, _ => new int[Horizon]);
        _machines = problem.Plant.Machines.ToDictionary(m => m.Id, m => (0, m.Family, -1, (Changeover?)null));
    }

    public static List<ImmutableArray<Operation>> Schedules(Problem problem)
    {
        var grid = new MinuteGrid(problem);
        grid.Extend();
        return grid._schedules;
    }

    private void Extend()
    {
        var machines = _machines.Values.Select(m => (m.Free, m.Next, m.Changeover?.Start.Minute()));
        if (!_seen.Add($"{_placed.OfType<Operation>().Text()}|{string.Join(' ', machines)}"))
        {
            return;
        }

        if (_placed.All(operation => operation is not null))
        {
            _schedules.Add([.. _placed.OfType<Operation>()]);
        }

        foreach (var i in Enumerable.Range(0, _steps.Length).Where(i => _placed[i] is null))
        {
            foreach (var option in _steps[i].Step.Options)
            {
                Advance(i, option.Machine, (int)option.Minutes);
            }
        }
    }

    /// <summary>Makes the step's changeover, or if none is due, runs it.</summary>
    private void Advance(int i, string name, int minutes)
    {
        var (before, machine) = (_machines[name], _problem.Plant.Machines.Single(m => m.Id == name));
        var pin = _problem.Pins.FirstOrDefault(p => p.Order == _steps[i].Order.Id && p.Step == _steps[i].Step.Id);
        if ((minutes > 0 && before.Next >= 0 && before.Next != i)
            || _machines.Any(m => m.Key != name && m.Value.Next == i)
            || (pin is not null && pin.Machine != name))
        {
            return;
        }

        if (minutes > 0 && Change(machine, before.Family, _steps[i].Family) is > 0 and var change)
        {
            var span = Fit(name, machine.ChangeoverCrew, before.Free, change, mayPause: true);
            _machines[name] = (span.End, _steps[i].Family, i, new(At(span.Start), At(span.End)));
            Hold(machine.ChangeoverCrew, span);
        }
        else if (Arrival(i) is { } arrival)
        {
            Run(i, name, minutes, Math.Max(arrival, pin?.Start?.Minute() ?? 0), pin?.Start?.Minute());
        }

        _machines[name] = before;
    }

    private void Run(int i, string name, int minutes, int ready, int? pinned)
    {
        var ((order, step, family), machine) = (_steps[i], _machines[name]);
        var span = minutes == 0
            ? (Start: ready, End: ready)
            : Fit(name, step.Crew, Math.Max(ready, machine.Free), minutes, step.Resumable);
        if (span.Start == (pinned ?? span.Start))
        {
            _placed[i] = new(
                order.Id,
                step.Id,
                name,
                At(span.Start),
                At(span.End))
            { Changeover = minutes == 0 ? null : machine.Changeover };
            _machines[name] = minutes == 0 ? machine : (span.End, family, -1, null);
            Hold(step.Crew, span);
            _placed[i] = null;
        }
    }

    private void Hold(string? crew, (int Start, int End) span)
    {
        var minutes = crew is null ? [] : Enumerable.Range(span.Start, span.End - span.Start).ToList();
        minutes.ForEach(minute => _booked[crew!][minute]++);
        Extend();
        minutes.ForEach(minute => _booked[crew!][minute]--);
    }

    private int? Arrival(int i)
    {
        var order = _steps[i].Order;
        var earlier = Enumerable.Range(0, _steps.Length)
            .Where(k => (k < i && _steps[k].Order == order) || order.After.Contains(_steps[k].Order.Id))
            .ToList();
        return earlier.Exists(k => _placed[k] is null)
            ? null
            : earlier.Select(k => _placed[k]!.End.Minute() + (int)_steps[k].Step.WaitMinutes)
                .Append(order.Release?.Minute() ?? 0)
                .Max();
    }

    private static int Change(Machine machine, string? from, string to) =>
        from is null || from == to
            ? 0
            : (int)new[] { (from, to), (from, "*"), ("*", to), ("*", "*") }
                .SelectMany(key => machine.Changeovers.Where(rule => (rule.From, rule.To) == key))
                .Select(rule => rule.Minutes)
                .FirstOrDefault();

    private (int Start, int End) Fit(string machine, string? crew, int earliest, int minutes, bool mayPause)
    {
        var (open, size) = (Open(machine, crew), _problem.Plant.Crews.FirstOrDefault(c => c.Id == crew)?.Size);
        for (var start = earliest; ; start++)
        {
            var (end, left) = (start, minutes);
            while (open[start] && left > 0 && (mayPause || open[end]) && (crew is null || _booked[crew][end] < size))
            {
                left -= open[end++] ? 1 : 0;
            }

            if (left == 0)
            {
                return (start, end);
            }
        }
    }

    private bool[] Open(string machine, string? crew)
    {
        string?[] calendars =
            [_problem.Plant.Machines.Single(m =>
                m.Id == machine).Calendar, _problem.Plant.Crews.FirstOrDefault(c => c.Id == crew)?.Calendar];
        return _open.GetValueOrDefault((machine, crew)) ?? (_open[(machine, crew)] =
        [
            .. Enumerable.Range(0, Horizon).Select(minute =>
                _problem.Plant.Calendars.Where(calendar => calendars.Contains(calendar.Id))
                    .All(calendar => calendar.Shifts.Any(shift =>
                        shift.From.TotalMinutes <= minute && minute < shift.To.TotalMinutes))
                && !_problem.Events
                    .OfType<MachineDown>()
                    .Any(down => down.Machine == machine && down.At <= At(minute) && At(minute) < down.Until)),
        ]);
    }
}
