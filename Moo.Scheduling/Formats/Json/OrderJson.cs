using Moo.Preferences;
using Moo.Scheduling.Formats.Ids;
using Moo.Scheduling.Validation;

namespace Moo.Scheduling.Formats.Json;

/// <summary>Reads orders.</summary>
internal static class OrderJson
{
    /// <summary>
    /// Reads and validates an order or an array of them, each on its own, so that a bad one spares the rest.
    /// </summary>
    /// <exception cref="InvalidInputException">It is not JSON, or holds neither.</exception>
    public static ImmutableArray<Reading<Order>> ParseEach(
        ReadOnlyMemory<byte> content, Plant plant, DateTimeOffset? now)
    {
        var (clock, scope, ids) = (PlantClock.Of(plant), new Scope(plant, now), new Respelling(plant));
        var readings = Reading.OfEach(content, "order", value => ids.Of(Read(value, clock)));
        return [.. readings.Select(reading => reading.And(scope.Check(OrderRules.Instance, reading.Item)))];
    }

    public static Order Read(JsonValue value, PlantClock clock)
    {
        var fields = value.Fields();
        return fields.Close(new Order(fields["id"].Text() ?? "", fields["product"].Text())
        {
            Quantity = fields["quantity"].Number() ?? 1,
            Release = fields["release"].Time(clock),
            Due = fields["due"].Time(clock, dateMeansEnd: true),
            Priority = fields["priority"].Number() ?? 1,
            Routing = fields["routing"].List(PlantJson.ReadStep),
            After = fields["after"].List(id => id.Text() ?? ""),
            Cancelled = fields["cancelled"].Flag() ?? false,
            Revision = fields["revision"].WholeNumber(),
            Tags = fields["tags"] is { IsAbsent: false } tags ? tags.Element.Clone() : null,
        });
    }
}
