using System.Text.RegularExpressions;
using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Tables;

/// <summary>
/// A cell that is being read. Each way to read it gives null if it is blank, and also if it reports a fault.
/// </summary>
internal readonly partial record struct Entry(Conventions Conventions, Grid Grid, Line Line, int Column)
{
    private static readonly HashSet<string> Yes = Words.Set("true yes y x 1 ja j wahr oui vrai sí sim vero verdadero waar tak");
    private static readonly HashSet<string> No = Words.Set("false no n 0 nein falsch non faux não falso nee onwaar nej nie");

    public Heading Heading { get; init; } = Heading.None;

    public Cell Cell => Line[Column];

    public string Place => Grid.Place(Line.Number, Math.Max(Column, 0));

    /// <summary>The cell's text in quotes, with its header.</summary>
    public string Shown => Spelling.Quote(Cell.Text) + (Heading.Text == "" ? "" : $" under {Spelling.Quote(Heading.Text)}");

    /// <summary>Whether it is empty, or holds what people and databases write for nothing.</summary>
    public bool IsBlank => Cell.Text is "" or "-" or "–" or "—" or "NULL";

    public void Refuse(string message, string? topic = null) => Conventions.Transcript.Refuse(Place, message, topic);

    public T? Refuse<T>(string message, string? topic = null)
        where T : struct
    {
        Refuse(message, topic);
        return null;
    }

    public Entry Required(string mend)
    {
        if (IsBlank)
        {
            Refuse($"The cell is empty. {mend}");
        }

        return this;
    }

    public string? Text()
    {
        if (Cell.Value is Flaw flaw)
        {
            Refuse(flaw.Message);
        }

        return IsBlank || Cell.Value is Flaw ? null : Cell.Text;
    }

    public string? Id()
    {
        var text = Text();
        if (Cell.Value is DateOnly or DateTime || (text is [>= '1' and <= '9', ..] && Rounded().IsMatch(text)))
        {
            Refuse($"{Shown} looks like an id that Excel has turned into a date or rounded. Format the column as "
                + "text, and enter the id again.");
        }

        return text;
    }

    /// <summary>The known id that it means, or else its text, for validation to report.</summary>
    public string? Id(KnownIds known) => Id() is { } text ? Meant(text, known) : null;

    /// <summary>One id, or a list of them.</summary>
    public ImmutableArray<string> Ids(KnownIds known)
    {
        var entry = this;
        return Id() switch
        {
            null => [],
            var text when known.Find(text) is not null => [Meant(text, known)],
            ['[', .. var inside, ']'] when Words.Items(inside).Length == 1 =>
                [.. inside.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(id => entry.Meant(id, known))],
            var text => [.. Words.Items(text is ['[', .., ']'] ? text[1..^1] : text).Select(id => entry.Meant(id, known))],
        };
    }

    public bool? Flag() => Text() is not { } text ? null
        : Yes.Contains(Words.Key(text)) || text is "✓" or "✔" ? true
        : No.Contains(Words.Key(text)) ? false
        : Refuse<bool>($"{Shown} is neither yes nor no. Write one of them.");

    private string Meant(string text, KnownIds known)
    {
        var id = known.Find(text) ?? text;
        if (id != text && Words.Tidy(id) != text)
        {
            Conventions.Transcript.Warn($"{Place}: {Shown} is taken as {Spelling.Quote(id)}.", $"ids {Heading.Text}");
        }

        return id;
    }

    [GeneratedRegex(@"^[0-9]([.,][0-9]+)?E\+[0-9]{2}$")]
    private static partial Regex Rounded();
}
