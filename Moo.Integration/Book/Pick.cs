using System.Text.Json;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Book;

/// <summary>The planner's choice, and that schedule as it was published.</summary>
/// <param name="Version">The version that it was picked from; 0 if a promise made it.</param>
/// <param name="Rank">Its rank there.</param>
/// <param name="Revision">The book's revision that it made.</param>
/// <param name="Solution">The schedule.</param>
internal sealed record Pick(long Version, long Rank, long Revision, Solution Solution)
{
    public const string Key = "pick";

    public static Pick Read(JsonFields fields) => new(
        fields["version"].WholeNumber() ?? 0,
        fields["rank"].WholeNumber() ?? 0,
        fields["revision"].WholeNumber() ?? 0,
        StoredPlans.Read(fields["plan"], values: []));

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteNumber("version", Version);
        json.WriteNumber("rank", Rank);
        json.WriteNumber("revision", Revision);
        json.WritePropertyName("plan");
        StoredPlans.Write(json, Solution);
    }
}
