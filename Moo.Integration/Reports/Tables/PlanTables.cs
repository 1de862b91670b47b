using System.Text.Encodings.Web;
using System.Text.Json;
using Moo.Scheduling;
using Moo.Scheduling.Situation;

namespace Moo.Integration.Reports.Tables;

/// <summary>The tables of a schedule.</summary>
internal sealed class PlanTables(Report report)
{
    private static readonly JsonSerializerOptions OneLine =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Dictionary<string, OrderLine> _orders = report.Timeline.Orders.ToDictionary(line => line.Order.Id);
    private readonly Dictionary<string, int> _places = report.Solution.Sequence.IndexBy(order => order);

    /// <summary>Every operation, by start.</summary>
    public Table Plan() => Table.Of<Bar>(
        "Plan",
        [.. report.Timeline.Lanes.SelectMany(lane => lane.Bars).OrderBy(bar => bar.Span.Start)],
        ("Order", bar => bar.Operation.Order),
        ("Step", bar => bar.Operation.Step),
        ("Machine", bar => bar.Operation.Machine),
        ("Start", bar => report.Time(bar.Span.Start)),
        ("End", bar => report.Time(bar.Span.End)),
        ("Changeover start", bar => bar.Changeover is { } span ? report.Time(span.Start) : null),
        ("Changeover end", bar => bar.Changeover is { } span ? report.Time(span.End) : null),
        ("Product", bar => LineOf(bar).Order.Product),
        ("Quantity", bar => Quantity(LineOf(bar))),
        ("Due", bar => report.Due(LineOf(bar))),
        ("Late by", bar => LateBy(LineOf(bar))),
        ("State", bar => Mark(bar.State)),
        ("Tags", bar => bar.Operation.Tags is { } tags ? JsonSerializer.Serialize(tags, OneLine) : null));

    /// <summary>What one machine's operator needs.</summary>
    public Table Work(Lane lane) => Table.Of<Bar>(
        lane.Machine.Id,
        lane.Bars,
        ("Order", bar => bar.Operation.Order),
        ("Step", bar => bar.Operation.Step),
        ("Product", bar => LineOf(bar).Order.Product),
        ("Quantity", bar => Quantity(LineOf(bar))),
        ("Changeover start", bar => bar.Changeover is { } span ? report.Time(span.Start) : null),
        ("Start", bar => report.Time(bar.Span.Start)),
        ("End", bar => report.Time(bar.Span.End)),
        ("Due", bar => report.Due(LineOf(bar))),
        ("Late by", bar => LateBy(LineOf(bar))),
        ("State", bar => Mark(bar.State)));

    /// <summary>By completion, or in a flow shop's sequence.</summary>
    public Table Orders() => Table.Of<OrderLine>(
        "Orders",
        [.. report.Timeline.Orders.OrderBy(Place).ThenBy(line => line.Completion)],
        ("Order", line => line.Order.Id),
        ("Place in line", line => Place(line)),
        ("Product", line => line.Order.Product),
        ("Quantity", line => Quantity(line)),
        ("Due", report.Due),
        ("Completion", line => report.Time(line.Completion)),
        ("Late by", LateBy),
        ("Early by", line => line.IsLate ? null : report.Length(-line.Outcome.Lateness)),
        ("Why", Why));

    /// <summary>The latest first.</summary>
    public Table LateOrders() => Table.Of<OrderLine>(
        "Late orders",
        [.. report.Timeline.Orders.Where(line => line.IsLate).OrderByDescending(line => line.Outcome.Lateness)],
        ("Order", line => line.Order.Id),
        ("Product", line => line.Order.Product),
        ("Due", report.Due),
        ("Late by", LateBy),
        ("Why", Why));

    public Table Unscheduled() => Table.Of<UnscheduledOrder>(
        "Unscheduled", report.Result.Unscheduled, ("Order", left => left.Order), ("Reason", left => left.Reason));

    public Table Machines()
    {
        var uses = report.Solution.Machines.ToDictionary(use => use.Machine);
        return Table.Of<Lane>(
            "Machines",
            report.Timeline.Lanes,
            ("Machine", lane => lane.Machine.Id),
            ("Operations", lane => lane.Bars.Length),
            ("Work", lane => report.Length(uses[lane.Machine.Id].Load)),
            ("Changeovers", lane => uses[lane.Machine.Id].ChangeoverTime is { Ticks: > 0 } time
                ? report.Length(time)
                : null),
            ("Last end", lane => lane.Bars.IsEmpty ? null : report.Time(lane.Bars.Max(bar => bar.Span.End))),
            ("Share of open time", lane => Busy(lane, uses[lane.Machine.Id])));
    }

    /// <summary>A word for what holds an operation in its place; null if nothing does.</summary>
    public static string? Mark(BarState state) => state == BarState.Planned ? null : $"{state}".ToLowerInvariant();

    private static string? Why(OrderLine line) =>
        line.Outcome.Delay is { } delay ? HumanUnits.Retell(delay.Summary) : null;

    private OrderLine LineOf(Bar bar) => _orders[bar.Operation.Order];

    private int? Place(OrderLine line) => _places.TryGetValue(line.Order.Id, out var index) ? index + 1 : null;

    // Research files have no quantities.
    private decimal? Quantity(OrderLine line) => report.Result.PlainTimes ? null : line.Order.Quantity;

    private object? LateBy(OrderLine line) => line.IsLate ? report.Length(line.Outcome.Lateness) : null;

    // A running step that cannot pause works on in closed time, so the share could pass 1.
    private Share Busy(Lane lane, MachineUse use)
    {
        var open = new OpenTime([report.Timeline.Span]).Without(lane.Closed).Without(lane.Down);
        var minutes = Math.Max(1, open.Spans.Sum(span => span.Length));
        return new(Math.Min(1, (use.Load + use.ChangeoverTime).TotalMinutes / minutes));
    }
}
