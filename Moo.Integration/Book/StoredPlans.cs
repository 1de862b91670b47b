using System.Text.Json;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Book;

/// <summary>
/// Schedules in a document, as far as a search can start from them. Each version stores them anew, so an operation is
/// a short row: order, step, machine, and then its times and any changeover's in Unix seconds.
/// </summary>
internal static class StoredPlans
{
    public static void Write(Utf8JsonWriter json, Solution solution) =>
        ResultJson.WriteArray(json, null, solution.Operations, operation =>
        {
            json.WriteStartArray();
            json.WriteStringValue(operation.Order);
            json.WriteStringValue(operation.Step);
            json.WriteStringValue(operation.Machine);
            WriteSpan(json, operation.Start, operation.End);
            if (operation.Changeover is { } changeover)
            {
                WriteSpan(json, changeover.Start, changeover.End);
            }

            json.WriteEndArray();
        });

    public static Solution Read(JsonValue plan, ImmutableArray<double> values)
    {
        var details = new Details { Operations = [.. plan.Element.EnumerateArray().Select(ReadRow)] };
        return new(() => details) { Values = values };
    }

    private static void WriteSpan(Utf8JsonWriter json, DateTimeOffset start, DateTimeOffset end)
    {
        json.WriteNumberValue(start.ToUnixTimeSeconds());
        json.WriteNumberValue(end.ToUnixTimeSeconds());
    }

    private static Operation ReadRow(JsonElement row)
    {
        return new(row[0].GetString()!, row[1].GetString()!, row[2].GetString()!, Time(3), Time(4))
        {
            Changeover = row.GetArrayLength() > 5 ? new(Time(5), Time(6)) : null,
        };

        DateTimeOffset Time(int column) => DateTimeOffset.FromUnixTimeSeconds(row[column].GetInt64());
    }
}
