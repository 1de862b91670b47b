using System.Text.Json;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Book;

/// <summary>The book's counters, which go on rising after a restart.</summary>
/// <param name="Sequence">The number of the last message.</param>
/// <param name="Revision">Rises with each change, and so not with a duplicate or a rejection.</param>
/// <param name="InputRevision">The last revision that was more than a pick.</param>
/// <param name="HeardOn">The topics on which a message has ever come.</param>
internal sealed record Tally(long Sequence, long Revision, long InputRevision, ImmutableSortedSet<string> HeardOn)
{
    public const string Key = "tally";

    public static Tally None { get; } = new(0, 0, 0, []);

    public static Tally Read(JsonFields fields) => new(
        fields["sequence"].Required("").WholeNumber() ?? 0,
        fields["revision"].WholeNumber() ?? 0,
        fields["inputRevision"].WholeNumber() ?? 0,
        [.. fields["heardOn"].List(topic => topic.Text() ?? "")]);

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteNumber("sequence", Sequence);
        json.WriteNumber("revision", Revision);
        json.WriteNumber("inputRevision", InputRevision);
        ResultJson.WriteArray(json, "heardOn", HeardOn, json.WriteStringValue);
    }
}
