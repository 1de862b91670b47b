using System.Text.Json;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Book;

/// <summary>An order in the book.</summary>
/// <param name="Order">What it says now.</param>
/// <param name="Position">Its place by first arrival.</param>
/// <param name="Changed">When it last changed or, if it is cancelled, was last sent.</param>
/// <param name="LeastRevision">A revision below this one is stale.</param>
internal sealed record HeldOrder(Order Order, long Position, DateTimeOffset Changed, long? LeastRevision)
{
    public static HeldOrder Read(JsonFields fields) => new(
        OrderJson.Read(fields["order"].Required(""), PlantClock.Utc),
        fields["position"].WholeNumber() ?? 0,
        fields.Time("changed", PlantClock.Utc),
        fields["leastRevision"].WholeNumber());

    /// <summary>A change without a revision, such as a bare cancellation, outdates the one it replaces.</summary>
    public HeldOrder ReplacedBy(Order order, DateTimeOffset now) => new(
        order, Position, now, order.Revision ?? (Order.Revision < long.MaxValue ? Order.Revision + 1 : LeastRevision));

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteNumber("position", Position);
        json.WriteString("changed", Changed);
        json.Optional("leastRevision", LeastRevision);
        json.WriteStartObject("order");
        OrderWriter.WriteMembers(json, Order);
        json.WriteEndObject();
    }
}
