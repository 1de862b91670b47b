using System.Text.Json;

namespace Moo.Scheduling.Formats.Json;

/// <summary>Reads and writes the operations of a schedule.</summary>
internal static class OperationJson
{
    /// <summary>Reads an operation, and ignores whatever else another program has put on it.</summary>
    /// <param name="fields">The operation.</param>
    /// <param name="time">Reads a time, which is required.</param>
    public static Operation Read(JsonFields fields, Func<JsonValue, DateTimeOffset> time)
    {
        var changeover = fields["changeover"] is { IsAbsent: false } span ? span.Fields() : null;
        return new(
            fields.Id("order"), fields.Id("step"), fields.Id("machine"), Time(fields, "start"), Time(fields, "end"))
        {
            Changeover = changeover is null ? null : new(Time(changeover, "start"), Time(changeover, "end")),
        };

        DateTimeOffset Time(JsonFields owner, string name) => time(owner[name].Required("Give the time."));
    }

    public static void Write(Utf8JsonWriter json, Result result, Operation operation)
    {
        json.WriteStartObject();
        json.WriteString("order", operation.Order);
        json.WriteString("step", operation.Step);
        json.WriteString("machine", operation.Machine);
        WriteSpan(json, result, operation.Start, operation.End);
        if (operation.Changeover is { } changeover)
        {
            json.WriteStartObject("changeover");
            WriteSpan(json, result, changeover.Start, changeover.End);
            json.WriteEndObject();
        }

        if (operation.Tags is { } tags)
        {
            json.WritePropertyName("tags");
            tags.WriteTo(json);
        }

        json.WriteEndObject();
    }

    private static void WriteSpan(Utf8JsonWriter json, Result result, DateTimeOffset start, DateTimeOffset end)
    {
        ResultJson.WriteTime(json, result, "start", start);
        ResultJson.WriteTime(json, result, "end", end);
    }
}
