using System.Buffers;
using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Tables;

/// <summary>How a file spells dates and numbers. It learns from every table before a cell is read.</summary>
internal sealed class Conventions(SheetOptions options, Transcript transcript)
{
    private const int SpareRowsSampled = 1000;

    private static readonly SearchValues<char> Marks = SearchValues.Create(".,/- ．，");

    public SheetOptions Options { get; set; } = options;

    public Transcript Transcript => transcript;

    public DateConvention Dates { get; } = new();

    public NumberConvention Numbers { get; } = new();

    public void Learn(Table table)
    {
        foreach (var field in table.Header.Columns.Keys.Where(field => field.Holds is not (Holds.Text or Holds.Id)))
        {
            foreach (var row in table.Rows)
            {
                Learn(row[field], field.Holds);
            }

            if (field.Holds == Holds.Date && table.Grid.Separator is null)
            {
                DateConvention.MentionHalfConverted([.. table.Rows.Select(row => row[field])]);
            }
        }

        int[] spare = [.. table.Header.Spare];
        foreach (var line in table.Rows.Take(SpareRowsSampled).Select(row => row.Line))
        {
            foreach (var column in spare.TakeWhile(column => column < line.Cells.Length))
            {
                Learn(new(this, table.Grid, line, column), holds: null);
            }
        }
    }

    /// <summary>Takes a cell's clue. Its kind is null if its column is not read.</summary>
    public void Learn(Entry entry, Holds? holds)
    {
        var text = entry.Cell.Text;
        if (entry.Cell.Value is not null || !text.AsSpan().ContainsAny(Marks))
        {
            return;
        }

        if (holds is null or Holds.Date && WrittenDate.Of(text) is { Mark: not '\0' } date)
        {
            Dates.Learn(date, entry, isRead: holds is not null);
        }
        else
        {
            Numbers.Clues.Add(Numeral.WithUnit(Words.Plain(text)).Number.Clue, entry, isStrong: holds is not null);
        }
    }
}
