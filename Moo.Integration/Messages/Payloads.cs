using System.Buffers;
using System.Text.Json;
using Moo.Integration.Intake;
using Moo.Integration.Monitoring;
using Moo.Integration.Planning;
using Moo.Preferences;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Messages;

/// <summary>The JSON of the messages that the service sends.</summary>
internal static class Payloads
{
    /// <summary>The size of a page, which keeps it within the 128 KB that the strictest cloud brokers allow.</summary>
    public const int PageBytes = 100_000;

    private const int LongestError = 10_000;

    public static byte[] Offline { get; } = JsonBytes.Object(json => json.WriteString("state", "offline"));

    public static byte[] Online(ImmutableArray<Trouble> troubles) => JsonBytes.Object(json =>
    {
        json.WriteString("state", "online");
        WriteErrors(json, troubles);
    });

    public static void WriteErrors(Utf8JsonWriter json, ImmutableArray<Trouble> troubles) =>
        json.Objects("errors", troubles, trouble =>
        {
            json.WriteString("source", $"{trouble.Part}".ToLowerInvariant());
            json.WriteString("message", trouble.Message.AsSpan(0, Math.Min(trouble.Message.Length, LongestError)));
            json.WriteString("since", trouble.Since);
        });

    public static byte[] Receipt(Receipt receipt) => JsonBytes.Object(json =>
    {
        json.WriteString("topic", receipt.Topic);
        json.WriteNumber("sequence", receipt.Sequence);
        ResultJson.WriteArray(json, "items", receipt.Items, item =>
            WritePair(
                json, ("id", item.Id), ("status", JsonNamingPolicy.CamelCase.ConvertName(item.Status.ToString()))));
        WriteErrors(json, receipt.Errors);
    });

    public static void WriteErrors(Utf8JsonWriter json, ImmutableArray<Fault> errors) =>
        ResultJson.WriteArray(json, "errors", WithinPage(json, errors), error =>
            WritePair(json, ("path", error.Path), ("message", error.Message)));

    /// <summary>The result without operations. It lists as many unscheduled orders as a page has room for.</summary>
    /// <param name="edition">The schedules.</param>
    /// <param name="pages">How many pages each has, by rank.</param>
    public static byte[] Summary(Edition edition, IReadOnlyList<int> pages) => JsonBytes.Object(json =>
    {
        json.WriteNumber("version", edition.Version);
        json.WriteNumber("sequence", edition.Sequence);
        json.WriteNumber("inForce", edition.InForce.Rank);
        json.WriteNumber("unscheduledCount", edition.Result.Unscheduled.Length);
        ResultJson.WriteMembers(
            json,
            edition.Result,
            solution => json.WriteNumber("pages", pages[solution.Rank - 1]),
            edition.Result.Unscheduled.TakeWhile((_, i) =>
                i == 0 || json.BytesCommitted + json.BytesPending < PageBytes - (2 * LongestError)));
    });

    public static byte[] B2mml(Edition edition)
    {
        using var xml = new MemoryStream();
        edition.Result.WriteB2mml(xml, edition.InForce.Rank, $"version-{edition.Version}");
        return xml.ToArray();
    }

    /// <summary>How many pages each rank of a summary has; none if it is no summary.</summary>
    public static int[] PageCounts(ReadOnlySequence<byte> summary)
    {
        try
        {
            using var input = new JsonInput(summary.ToArray());
            var counts = input.Root.Fields()["solutions"].List(solution => solution.Fields()["pages"].WholeNumber());
            return [.. counts.Select(count => (int)Math.Clamp(count ?? 0, 0, int.MaxValue - 1))];
        }
        catch (InvalidInputException)
        {
            return [];
        }
    }

    /// <summary>The errors for which a page has room, and then a count of the rest.</summary>
    private static IEnumerable<Fault> WithinPage(Utf8JsonWriter json, ImmutableArray<Fault> errors)
    {
        foreach (var (i, error) in errors.Index())
        {
            if (i > 0 && json.BytesCommitted + json.BytesPending > PageBytes - LongestError)
            {
                yield return new("", $"There are {errors.Length - i} more faults.");
                yield break;
            }

            yield return error;
        }
    }

    private static void WritePair(
        Utf8JsonWriter json, (string Name, string? Text) first, (string Name, string Text) second)
    {
        json.WriteStartObject();
        json.WriteString(first.Name, first.Text);
        json.WriteString(second.Name, second.Text);
        json.WriteEndObject();
    }
}
