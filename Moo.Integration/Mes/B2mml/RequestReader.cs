using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Mes.B2mml;

/// <summary>Reads one production or operations request as an order. The plant gives the routing.</summary>
internal sealed class RequestReader(RequestPart part, PlantClock clock, PriorityScale priorities, string? quantityKey)
{
    private readonly Element _request = part.Request;
    private readonly RequestValues _values = new();
    private readonly Dictionary<string, Element?> _sources = [];

    public Reading<Order> Read()
    {
        var id = _sources["id"] = _values.One(_request, "ID");
        if (id is null)
        {
            _values.Report(_request, "It has no ID. Give it the order's number.");
        }

        var order = new Order(id?.Text ?? "");
        order = part.Terms.IsWithdrawn || IsWithdrawn() ? order with { Cancelled = true } : Complete(order);
        return new(_request.Place, order, [.. _values.Faults.Distinct()]) { Locate = PlaceOf };
    }

    private static IEnumerable<Element> SegmentsOf(Element parent) => parent
        .All("SegmentRequirement", "SegmentRequirementChild")
        .SelectMany(segment => SegmentsOf(segment).Prepend(segment));

    /// <summary>A field without an element has been reported already, if it was needed.</summary>
    private string PlaceOf(string field) =>
        _sources.GetValueOrDefault(field)?.Place ?? _values.Faults.FirstOrDefault()?.Path ?? _request.Place;

    private bool IsWithdrawn()
    {
        if (_values.One(_request, "RequestState") is not { } state)
        {
            return false;
        }

        var withdraws = States.Withdraws(state);
        if (withdraws is null)
        {
            _values.Report(state, States.Unknown(state));
        }

        return withdraws ?? false;
    }

    private Order Complete(Order order)
    {
        var segments = SegmentsOf(_request).ToList();
        CheckScope(segments);
        var (product, amount) = new ProducedMaterial(_values, quantityKey).Find(_request, segments);
        var (release, due) = Dates(segments);
        (_sources["product"], _sources["release"], _sources["due"]) = (product, release?.Source, due?.Source);
        return order with
        {
            Product = product?.Text,
            Quantity = Quantity(amount),
            Release = release?.Time,
            Due = due?.Time,
            Priority = Priority(),
        };
    }

    private void CheckScope(List<Element> segments)
    {
        if (_values.One(_request, "OperationsType") is { Code: "Maintenance" or "Quality" or "Inventory" } type)
        {
            _values.Report(type, "Moo plans production only. Leave this request out.");
        }

        foreach (var state in segments.SelectMany(segment => segment.Filled("SegmentState")).Where(States.IsStopped))
        {
            _values.Report(state, "Moo plans all of an order's steps or none. Give this state to the request.");
        }
    }

    private decimal Quantity(Element? amount)
    {
        if (amount is null && part.Terms.IsChange && _values.Faults.Count == 0)
        {
            _values.Report(_request, "A change replaces the order. Send the whole request, with its Quantity.");
        }

        var quantity = (_sources["quantity"] = amount) is null ? null : _values.Number(amount!);
        if (quantity <= 0)
        {
            _values.Report(amount!, "Give a number above 0. To withdraw the order, send a Cancel message.");
        }

        return quantity ?? 1;
    }

    private decimal Priority() =>
        (_sources["priority"] = _values.One(_request, "Priority")) is { } given && _values.Number(given) is { } number
            ? priorities.Weigh(number, message => _values.Report(given, message))
            : 1;

    /// <summary>The request's own start and end, or else the first and last among its segments.</summary>
    private (Moment? Start, Moment? End) Dates(List<Element> segments)
    {
        var own = WindowOf(_request);
        var windows = segments.ConvertAll(WindowOf);
        return InOrder(
            own.Start ?? windows.Select(window => window.Start).MinBy(start => start?.Time),
            own.End ?? windows.Select(window => window.End).MaxBy(end => end?.Time));
    }

    private (Moment? Start, Moment? End) WindowOf(Element owner) => InOrder(
        MomentOf(_values.One(owner, "StartTime", "EarliestStartTime"), isEnd: false),
        MomentOf(_values.One(owner, "EndTime", "LatestEndTime"), isEnd: true));

    private Moment? MomentOf(Element? element, bool isEnd) =>
        element is not null && _values.Time(element, clock, isEnd) is { } time ? new(time, element) : null;

    private (Moment? Start, Moment? End) InOrder(Moment? start, Moment? end)
    {
        if (start is not null && end?.Time < start.Time)
        {
            _values.Report(end.Source, $"This is before the start, {Spelling.Time(start.Time)}. Mend one of the two.");
        }

        return (start, end);
    }

    private sealed record Moment(DateTimeOffset Time, Element Source);
}
