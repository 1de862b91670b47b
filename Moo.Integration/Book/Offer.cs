using System.Text.Json;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Book;

/// <summary>A published version's schedules: what the planner picks from, and the next search starts from.</summary>
/// <param name="Version">Its number.</param>
/// <param name="Revision">The revision of the book that it plans.</param>
/// <param name="Solutions">The schedules, by rank.</param>
/// <param name="RankInForce">Which of them is in force.</param>
internal sealed record Offer(long Version, long Revision, ImmutableArray<Solution> Solutions, int RankInForce)
{
    public const string Key = "plans";

    public Solution InForce => Solutions[RankInForce - 1];

    public static Offer Read(JsonFields fields) => new(
        fields["version"].WholeNumber() ?? 0,
        fields["revision"].WholeNumber() ?? 0,
        fields["plans"].List(StoredPlans.Read),
        (int)(fields["inForce"].WholeNumber() ?? 1));

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteNumber("version", Version);
        json.WriteNumber("revision", Revision);
        json.WriteNumber("inForce", RankInForce);
        ResultJson.WriteArray(json, "plans", Solutions, solution => StoredPlans.Write(json, solution));
    }
}
