using System.Text.Encodings.Web;
using System.Text.Json;

namespace Moo.Scheduling.Formats.Json;

/// <summary>Writes the parts of a result, of which files and MQTT messages are put together.</summary>
internal static class ResultJson
{
    private const int FlushAt = 1 << 16;

    /// <summary>Escapes only what JSON requires. None of this is pasted into HTML.</summary>
    public static JsonWriterOptions Compact { get; } = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static JsonWriterOptions Indented { get; } = Compact with { Indented = true, NewLine = "\n" };

    /// <summary>
    /// Writes a result's members into an open object. <paramref name="complete"/> adds to each solution's, and
    /// <paramref name="unscheduled"/> takes the place of the whole list.
    /// </summary>
    public static void WriteMembers(
        Utf8JsonWriter json,
        Result result,
        Action<Solution> complete,
        IEnumerable<UnscheduledOrder>? unscheduled = null)
    {
        WriteArray(json, "objectives", result.Objectives, objective => json.WriteStringValue(objective.Name));
        json.WriteString("engine", result.Engine);
        json.WriteNumber("seed", result.Seed);
        json.WriteNumber("seconds", Math.Round(result.Elapsed.TotalSeconds, 3));
        json.WriteNumber("evaluations", result.Evaluations);
        if (!result.PlainTimes && result.Kind.HasSchedule())
        {
            json.WriteString("now", result.Now);
        }

        json.WriteBoolean("proven", result.Proven);
        WriteArray(json, "lowerBounds", result.LowerBounds, bound => WriteNumberOrNull(json, bound));
        WriteArray(json, "front", result.Front, point => WriteArray(json, null, point, json.WriteNumberValue));
        WriteArray(json, "solutions", result.Solutions, solution =>
        {
            json.WriteStartObject();
            WritePlacing(json, solution.Rank, solution.Values, solution.Why, solution.Category);
            complete(solution);
            json.WriteEndObject();
        });
        WriteArray(json, "unscheduled", unscheduled ?? result.Unscheduled, left => OutcomeJson.Write(json, left));
        if (!result.Notes.IsEmpty)
        {
            WriteArray(json, "notes", result.Notes, json.WriteStringValue);
        }
    }

    public static void WritePlacing(
        Utf8JsonWriter json, int rank, IEnumerable<double> values, string why, long? category)
    {
        json.WriteNumber("rank", rank);
        WriteArray(json, "values", values, json.WriteNumberValue);
        json.WriteString("why", why);
        if (category is { } number)
        {
            json.WriteNumber("category", number);
        }
    }

    public static void WriteArray<T>(Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
            if (json.BytesPending > FlushAt)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static void WriteTime(Utf8JsonWriter json, Result result, string name, DateTimeOffset time)
    {
        if (result.PlainTimes)
        {
            json.WriteNumber(name, (time - result.Now).Ticks / TimeSpan.TicksPerMinute);
        }
        else
        {
            json.WriteString(name, time);
        }
    }

    private static void WriteNumberOrNull(Utf8JsonWriter json, double? value)
    {
        if (value is { } number)
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteNullValue();
        }
    }
}
