using System.Runtime.InteropServices;
using System.Text.Json;
using Moo.Integration.Mes.B2mml;
using Moo.Integration.Mes.Json;
using Moo.Preferences;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Ids;
using Moo.Scheduling.Formats.Json;
using Moo.Scheduling.Validation;

namespace Moo.Integration.Mes;

/// <summary>
/// Reads messages in every format that an MES may send. It is thread-safe. Each method throws
/// <see cref="InvalidInputException"/> for a message that cannot be read at all, or is past a limit.
/// </summary>
internal sealed class MesReader(MesOptions options, MessageLimits limits)
{
    private readonly MappedOrders _orders = new(options);
    private readonly MappedEvents _events = new(options);
    private readonly PriorityScale _priorities = new(options.LeastUrgentPriority);
    private readonly string? _quantityKey = options.QuantityKey;

    // Building one takes time in proportion to the plant, and nearly every message is for the same one.
    private volatile PlantIndex? _latest;

    public MesReader(MesOptions options, int maxDepth, int maxItems)
        : this(options, new(maxDepth, maxItems, AreOptions: true))
    {
    }

    /// <summary>Reads and validates each order on its own, so that a bad one spares the rest.</summary>
    public ImmutableArray<Reading<Order>> Orders(ReadOnlyMemory<byte> content, Plant plant, DateTimeOffset? now)
    {
        using var unpacking = new Unpacking(limits, _orders.List, takesB2mml: true);
        var parts = unpacking.Of(content);
        var index = IndexOf(plant);
        var (clock, scope) = (PlantClock.Of(plant), index.Scope.At(now));
        return
        [
            .. parts.Select(Read)
                .Select(reading => reading with { Item = index.Ids.Of(reading.Item) })
                .Select(reading => reading.And(scope.Check(OrderRules.Instance, reading.Item))),
        ];

        Reading<Order> Read(Part part) => part switch
        {
            JsonPart json => _orders.Read(json, clock),
            RequestPart request => new RequestReader(request, clock, _priorities, _quantityKey).Read(),
            _ => ((UnreadPart)part).As(new Order("")),
        };
    }

    /// <summary>Reads each event on its own. What they refer to is not checked.</summary>
    public ImmutableArray<Reading<PlantEvent>> Events(ReadOnlyMemory<byte> content, Plant plant)
    {
        using var unpacking = new Unpacking(limits, _events.List, takesB2mml: false);
        var (clock, ids) = (PlantClock.Of(plant), IndexOf(plant).Ids);
        return [.. unpacking.Of(content).Select(Read).Select(reading => reading with { Item = ids.Of(reading.Item) })];

        Reading<PlantEvent> Read(Part part) =>
            part is JsonPart json ? _events.Read(json, clock) : ((UnreadPart)part).As(MappedEvents.None);
    }

    /// <summary>The JSON inside a CloudEvent or a batch of one, or else the content itself.</summary>
    public ReadOnlyMemory<byte> Unwrapped(ReadOnlyMemory<byte> content)
    {
        using var input = BoundedJson.Parse(content, limits);
        var root = input.Root;
        var isBatch = root.Element.ValueKind == JsonValueKind.Array && root.Element.GetArrayLength() > 0;
        var first = isBatch ? root with { Element = root.Element[0], Path = "[0]" } : root;
        if (!CloudEvent.Recognises(first))
        {
            return content;
        }

        return isBatch && root.Element.GetArrayLength() > 1
            ? throw new InvalidInputException(new Fault("", "This topic takes no batch. Send one CloudEvent."))
            : Payload(CloudEvent.Open(first));
    }

    private byte[] Payload(CloudEvent envelope)
    {
        if (envelope.Document is not { } document)
        {
            return JsonMarshal.GetRawUtf8Value(envelope.Data.Element).ToArray();
        }

        envelope.Inside(limits, () => BoundedJson.Parse(document, limits).Dispose());
        return document;
    }

    private PlantIndex IndexOf(Plant plant) => _latest is { } index && ReferenceEquals(index.Scope.Plant, plant)
        ? index
        : _latest = new(new(plant, null), new(plant));

    private sealed record PlantIndex(Scope Scope, Respelling Ids);
}
