using Moo.Scheduling;
using Moo.Scheduling.Situation;

namespace Moo.Integration.Reports;

/// <summary>A schedule as a chart shows it. Times are minutes from the result's now.</summary>
internal sealed class Timeline
{
    private readonly ShopState _state;
    private readonly HashSet<(string Order, string Step)> _frozen;

    /// <param name="problem">The job shop or flow shop that was solved.</param>
    /// <param name="now">When its schedules begin.</param>
    /// <param name="solution">One of them.</param>
    public Timeline(Problem problem, DateTimeOffset now, Solution solution)
    {
        _state = new(problem, now);
        _frozen = problem.Plant.Kind == PlantKind.FlowShop
            ? [.. Freeze.Window(_state).Select(planned => (planned.Order, planned.Step))]
            : [.. _state.Freeze.Steps.Keys];
        Orders = [.. solution.Orders.Select(LineOf)];

        var late = Orders.Where(order => order.IsLate).Select(order => order.Order.Id).ToHashSet();
        Bar[] bars = [.. solution.Operations.Select(operation => BarOf(operation, late.Contains(operation.Order)))];
        Span = new(
            bars.Select(bar => bar.Span.Start).Append(0).Min(),
            Orders.Select(order => order.Completion).Append(1).Max());

        var (calendars, byMachine) = (new Calendars(_state, Span.End), bars.ToLookup(bar => bar.Operation.Machine));
        Lanes = [.. problem.Plant.Machines.Select((machine, m) => LaneOf(m, byMachine[machine.Id], calendars))];
    }

    /// <summary>From now, or the start of work that runs, to the last completion. It is never empty.</summary>
    public Interval Span { get; }

    /// <summary>One for each machine, in the plant's order.</summary>
    public ImmutableArray<Lane> Lanes { get; }

    public ImmutableArray<OrderLine> Orders { get; }

    /// <summary>A minute as a timestamp with the plant's offset.</summary>
    public DateTimeOffset At(long minute) => _state.At(minute);

    private OrderLine LineOf(OrderOutcome outcome)
    {
        var order = _state.Orders[_state.OrderIndex[outcome.Order]].Order;
        return new(order, outcome, _state.Minute(outcome.Completion), Minutes.Due(order, _state.Now));
    }

    private Bar BarOf(Operation operation, bool isLate)
    {
        var key = (operation.Order, operation.Step);
        var state = _state.Orders[_state.OrderIndex[operation.Order]].Running?.Step.Id == operation.Step
            ? BarState.Running
            : _state.Pins.ContainsKey(key) ? BarState.Pinned
            : _frozen.Contains(key) ? BarState.Frozen
            : BarState.Planned;
        Interval? changeover = operation.Changeover is var (start, end) ? Between(start, end) : null;
        return new(operation, Between(operation.Start, operation.End), changeover, state, isLate);
    }

    private Lane LaneOf(int index, IEnumerable<Bar> bars, Calendars calendars)
    {
        var (machine, shown) = (_state.Plant.Machines[index], new OpenTime([Span]));
        return new(
            machine,
            [.. bars],
            shown.Without(calendars.Shifts(machine.Calendar).Spans).Spans,
            _state.Machines[index].Downtime.Within(shown).Spans);
    }

    private Interval Between(DateTimeOffset start, DateTimeOffset end) => new(_state.Minute(start), _state.Minute(end));
}
