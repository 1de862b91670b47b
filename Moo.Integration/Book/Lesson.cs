using System.Text.Json;
using Moo.Scheduling.Formats.Json;
using Point = System.Collections.Immutable.ImmutableArray<double>;

namespace Moo.Integration.Book;

/// <summary>One of a planner's choices, from which a preference can be learned.</summary>
/// <param name="Kind">How it was made.</param>
/// <param name="Objectives">The names of what its values measure.</param>
/// <param name="Chosen">The values of the schedule that was chosen.</param>
/// <param name="Others">Those of the schedules that were passed over.</param>
internal sealed record Lesson(
    LessonKind Kind, ImmutableArray<string> Objectives, Point Chosen, ImmutableArray<Point> Others)
{
    /// <summary>Rises with each choice, from 1.</summary>
    public long Id { get; init; }

    public static Lesson Read(JsonFields fields) => new(
        fields["kind"].Choice<LessonKind>() ?? LessonKind.Answer,
        fields["objectives"].Required("Name the objectives.").List(name => name.Text() ?? ""),
        ReadValues(fields["chosen"].Required("Give the values of the better schedule.")),
        fields["others"].Required("List the values of the other schedule.").List(ReadValues));

    public static Point ReadValues(JsonValue values) => values.List(value => value.Real() ?? 0);

    public static void WriteValues(Utf8JsonWriter json, string? name, Point values) =>
        ResultJson.WriteArray(json, name, values, json.WriteNumberValue);

    /// <summary>The same choice with its values in the order of some objectives; null if it had others.</summary>
    public Lesson? On(ImmutableArray<string> objectives)
    {
        int[] places = [.. objectives.Select(name => Objectives.IndexOf(name))];
        return places.Length != Objectives.Length || places.Contains(-1)
            ? null
            : this with { Objectives = objectives, Chosen = Arrange(Chosen), Others = [.. Others.Select(Arrange)] };

        Point Arrange(Point values) => [.. places.Select(place => values[place])];
    }

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteNumber("id", Id);
        json.WriteString("kind", $"{Kind}".ToLowerInvariant());
        ResultJson.WriteArray(json, "objectives", Objectives, json.WriteStringValue);
        WriteValues(json, "chosen", Chosen);
        ResultJson.WriteArray(json, "others", Others, other => WriteValues(json, null, other));
    }
}
