using System.Text.Json;

namespace Moo.Scheduling.Formats.Json;

/// <summary>Writes an order as <see cref="OrderJson"/> reads it.</summary>
internal static class OrderWriter
{
    public static void WriteMembers(Utf8JsonWriter json, Order order)
    {
        json.WriteString("id", order.Id);
        json.Optional("product", order.Product);
        json.Optional("quantity", order.Quantity, usual: 1);
        json.Optional("release", order.Release);
        json.Optional("due", order.Due);
        json.Optional("priority", order.Priority, usual: 1);
        PlantWriter.WriteRouting(json, order.Routing);
        json.Optional("after", order.After, json.WriteStringValue);
        json.Optional("cancelled", order.Cancelled, usual: false);
        json.Optional("revision", order.Revision);
        if (order.Tags is { } tags)
        {
            json.WritePropertyName("tags");
            tags.WriteTo(json);
        }
    }
}
