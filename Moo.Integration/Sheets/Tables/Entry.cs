using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Tables;

/// <summary>
/// A cell that is being read. Each way to read it gives null if it is blank, and also if it reports a fault.
/// </summary>
internal readonly record struct Entry(Conventions Conventions, Grid Grid, Line Line, int Column)
{
    private static readonly HashSet<string> Yes =
        Words.Set("true yes y x 1 ja j wahr oui vrai sí sim vero verdadero waar tak");

    private static readonly HashSet<string> No =
        Words.Set("false no n 0 nein falsch non faux não falso nee onwaar nej nie");

    public Heading Heading { get; init; } = Heading.None;

    public Cell Cell => Line[Column];

    public string Place => Grid.Place(Line.Number, Math.Max(Column, 0));

    /// <summary>The cell's text in quotes, with its header.</summary>
    public string Shown =>
        Spelling.Quote(Cell.Text) + (Heading.Text == "" ? "" : $" under {Spelling.Quote(Heading.Text)}");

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

    public bool? Flag() => Text() is not { } text ? null
        : Yes.Contains(Words.Key(text)) || text is "✓" or "✔" ? true
        : No.Contains(Words.Key(text)) ? false
        : Refuse<bool>($"{Shown} is neither yes nor no. Write one of them.");
}
