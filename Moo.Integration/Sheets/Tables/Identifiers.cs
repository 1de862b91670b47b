using System.Text.RegularExpressions;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Tables;

/// <summary>Reads a cell as an id, or as a list of them.</summary>
internal static partial class Identifiers
{
    private static readonly HashSet<string> Wildcards = Words.Set("any all other others alle tous todos tutti");

    public static string? Id(this Entry entry)
    {
        var text = entry.Text();
        if (entry.Cell.Value is DateOnly or DateTime || (text is not null && Rounded().IsMatch(text)))
        {
            entry.Refuse(
                $"{entry.Shown} looks like an id that Excel has turned into a date or rounded. Format the column as "
                + "text, and enter the id again.");
        }

        return text;
    }

    /// <summary>The known id that it means, or else its text, for validation to report.</summary>
    public static string? Id(this Entry entry, KnownIds known) =>
        entry.Id() is { } text ? entry.Meant(text, known) : null;

    /// <summary>One id, or several: <c>lathe, cnc</c> or <c>[4 5]</c>.</summary>
    public static ImmutableArray<string> Ids(this Entry entry, KnownIds known)
    {
        var items = entry.Id() switch
        {
            null => [],
            var text when known.Find(text) is not null => [text],
            ['[', .. var inside, ']'] => Words.Items(inside.Contains(',') ? inside : inside.Replace(' ', ',')),
            var text => Words.Items(text),
        };
        return [.. items.Select(id => entry.Meant(id, known))];
    }

    /// <summary>Ids that validation will not see, and that are therefore checked here.</summary>
    public static ImmutableArray<string> KnownIds(this Entry entry, KnownIds known, string what)
    {
        var ids = entry.Ids(known);
        if (ids.FirstOrDefault(id => known.Find(id) is null) is { } unknown)
        {
            var guess = entry.Conventions.Transcript.IsFull ? "" : Spelling.Suggest(unknown, known.All);
            entry.Refuse($"The plant has no {what} {Spelling.Quote(unknown)}. {guess}");
        }

        return ids;
    }

    public static bool MeansAll(this Entry entry, KnownIds known) =>
        entry.Cell.Text == "*"
        || (Wildcards.Contains(Words.Key(entry.Cell.Text)) && known.Find(entry.Cell.Text) is null);

    private static string Meant(this Entry entry, string text, KnownIds known)
    {
        var id = known.Find(text) ?? text;
        if (id != text && Words.Tidy(id) != text)
        {
            entry.Conventions.Transcript.Warn(
                $"{entry.Place}: {Spelling.Quote(text)} is taken as {Spelling.Quote(id)}.",
                $"ids {entry.Heading.Text}");
        }

        return id;
    }

    [GeneratedRegex(@"^[1-9]([.,][0-9]+)?E\+[0-9]{2}$")]
    private static partial Regex Rounded();
}
