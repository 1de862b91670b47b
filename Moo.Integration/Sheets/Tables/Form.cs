using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Tables;

/// <summary>A kind of table.</summary>
/// <param name="Title">The name of its sheet, as messages advise it and Moo writes it.</param>
/// <param name="Names">The names that its sheet goes by, between spaces.</param>
/// <param name="Fields">Its fields. The first tells whose row it is.</param>
internal sealed record Form(string Title, string Names, params ImmutableArray<Field> Fields)
{
    private const int MostRowsAbove = 100;
    private const int MostHeadings = 1000;
    private const int LongestName = 31;

    private readonly HashSet<string> _names = Words.Set(Names);

    /// <summary>The columns that it cannot do without: one field of each group.</summary>
    public Field[][] Needs { get; init; } = [];

    /// <summary>The user's own headers, as keys. An empty one turns its field off.</summary>
    public ImmutableDictionary<Field, string> Given { get; init; } = [];

    /// <summary>Whether the user can name its columns with <see cref="SheetOptions.Columns"/>.</summary>
    public bool TakesOptions { get; init; }

    /// <summary>A field whose values are known, and so can choose between two columns.</summary>
    public (Field Field, KnownIds Ids)? Known { get; init; }

    public bool IsNameOf(Grid grid) => _names.Contains(Words.Key(grid.Name ?? ""));

    /// <summary>What follows this kind's name in a sheet's, as in "Changeovers (lathe)"; else null.</summary>
    public string? AfterName(Grid grid)
    {
        var name = Words.Tidy(grid.Name ?? "");
        return Enumerable.Range(1, Math.Min(name.Length, LongestName))
            .Where(end => (end == name.Length || !char.IsLetterOrDigit(name[end]))
                && _names.Contains(Words.Key(name[..end])))
            .Select(end => name[end..].Trim(' ', '-', '_', '(', ')'))
            .LastOrDefault();
    }

    /// <summary>
    /// The field that a header names. One that has it as it stands comes before one that has its stem.
    /// </summary>
    public Field? FieldOf(Heading heading) =>
        heading.WholeKey == "" ? null
        : Given.FirstOrDefault(given => given.Value == heading.WholeKey).Key
            ?? Fields.Where(field => !Given.ContainsKey(field) && field.Rank(heading) is not null)
                .OrderByDescending(field => field.IsNamedBy(heading))
                .FirstOrDefault();

    /// <summary>The index of the line that names the most fields, and those fields.</summary>
    public (int Index, HashSet<Field> Fields) FindHeader(Grid grid)
    {
        var (best, seen) = ((Index: 0, Fields: new HashSet<Field>()), new Dictionary<string, Field?>());
        foreach (var (index, line) in grid.Lines.Take(MostRowsAbove).Index())
        {
            HashSet<Field> fields = [.. line.Filled.Take(MostHeadings).Select(Named).OfType<Field>()];

            // A title may be a field's name too, as "Machine" is, but stands alone.
            if (fields.Count > best.Fields.Count
                || (fields.Count == 1 && best.Fields.Count == 1 && grid.Lines[best.Index].Filled.Count() == 1
                    && index == best.Index + 1 && !line.Filled.First().Text.Any(char.IsDigit)))
            {
                best = (index, fields);
            }
        }

        return best;

        Field? Named(Cell cell) => cell.Value is not null || !cell.Text.Any(char.IsLetter) ? null
            : seen.TryGetValue(cell.Text, out var field) ? field
            : seen[cell.Text] = FieldOf(new(cell.Text));
    }

    /// <summary>Whether a sheet has the columns that this kind needs.</summary>
    public bool Fits(Grid grid) => FindHeader(grid).Fields is var found && Needs.All(found.Overlaps);

    /// <summary>"Or name it with…", for a message about a field's column.</summary>
    public string Option(Field field, string header) =>
        TakesOptions ? $", or set Columns (--column \"{field.Name}={header}\")" : "";
}
