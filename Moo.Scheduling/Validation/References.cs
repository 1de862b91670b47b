using Moo.Preferences;

namespace Moo.Scheduling.Validation;

/// <summary>Checks what events and pins say of machines, orders and steps. Paths are relative to the item.</summary>
/// <param name="scope">The plant.</param>
/// <param name="orders">The orders by id.</param>
internal sealed class References(Scope scope, IReadOnlyDictionary<string, Order> orders)
{
    public IEnumerable<Fault> Check(PlantEvent happening) => Time("at", happening.At).Concat(happening switch
    {
        MachineDown down => Machine(down.Machine).Concat(Until(down)),
        MachineUp up => Machine(up.Machine),
        OperationStarted start => Operation(start.Order, start.Step, start.Machine ?? "").Concat(Ahead(start)),
        OperationFinished end => Operation(end.Order, end.Step, end.Machine).Concat(Ahead(end)),
        _ => [new("type", "This is none of the four kinds of event.")],
    });

    public IEnumerable<Fault> Check(Pin pin) =>
        Operation(pin.Order, pin.Step, pin.Machine ?? "").Concat(pin.Start is { } start ? Time("start", start) : []);

    /// <summary>Says that there is no such order; null if there is.</summary>
    public string? Unknown(string? order) =>
        order is not null && orders.ContainsKey(order)
            ? null
            : $"There is no order {Spelling.Quote(order)}. {scope.Guess(order, orders.Keys)}";

    private static IEnumerable<Fault> Until(MachineDown down) =>
        down.Until < down.At ? [new("until", "The downtime ends before it begins. Give a time after 'at'.")] : [];

    private IEnumerable<Fault> Time(string field, DateTimeOffset time) =>
        time.Year is 1 or 9999 || (time - scope.Now)?.Duration().Days > 365 * Limits.HorizonYears
            ? [new(field, $"The time is more than {Limits.HorizonYears} years from now. Check the year.")]
            : [];

    // Clocks differ by a little. A report that is far ahead would block its machine until then.
    private IEnumerable<Fault> Ahead(PlantEvent report) =>
        report.At - scope.Now <= TimeSpan.FromDays(Limits.ReportDaysAhead) || scope.Now is null
            || Time("at", report.At).Any()
            ? []
            : [new(
                "at",
                $"The report is dated more than {Limits.ReportDaysAhead} days ahead. Check the date, or use a pin.")];

    private IEnumerable<Fault> Machine(string? machine) =>
        machine is not null && scope.Machines.Contains(machine)
            ? []
            : [new("machine", scope.Unknown("machine", machine, scope.Machines))];

    private IEnumerable<Fault> Operation(string orderId, string stepId, string? machine)
    {
        if (Unknown(orderId) is { } unknown)
        {
            return [new("order", unknown)];
        }

        // A cancelled order may have lost its routing. One that has none otherwise has a fault of its own.
        var steps = orders[orderId].Cancelled ? [] : scope.StepsOf(orders[orderId]);
        if (steps.FirstOrDefault(step => step.Id == stepId) is not { } found)
        {
            return steps.IsEmpty ? [] : [new("step", NoStep(orderId, stepId, steps))];
        }

        var machines = found.Options.OrNone().Select(option => option.Machine);
        return machine is null || machines.Contains(machine) ? [] : [new("machine", NoOption(machine, machines))];

        string NoOption(string wrong, IEnumerable<string> right) =>
            $"{Spelling.Quote(wrong)} cannot run {Spelling.Step(orderId, stepId)}. "
            + (Spelling.Lookalike(wrong, right) ?? $"Use one of: {Spelling.List(right)}.");
    }

    private string NoStep(string order, string step, ImmutableArray<Step> steps) =>
        $"Order {Spelling.Quote(order)} has no step {Spelling.Quote(step)}. "
        + scope.Guess(step, steps.Select(known => known.Id ?? ""));
}
