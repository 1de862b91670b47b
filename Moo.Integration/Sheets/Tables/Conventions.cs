using System.Globalization;
using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Tables;

/// <summary>A file's order of dates and decimal mark. It learns from every table before a cell is read.</summary>
internal sealed class Conventions(SheetOptions options, Transcript transcript)
{
    private const int SpareRowsSampled = 1000;

    private readonly Clues<DecimalMark> _decimals = new();

    // A file may have the dates of two sources, which seldom share a mark.
    private readonly Dictionary<char, Clues<DateOrder>> _dates = [];

    public SheetOptions Options { get; set; } = options;

    public Transcript Transcript => transcript;

    public void Learn(Table table)
    {
        foreach (var (field, _) in table.Header.Columns.Where(pair => pair.Key.Holds >= Holds.Number))
        {
            foreach (var row in table.Rows)
            {
                Learn(row[field], field.Holds);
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
        if (entry.Cell.Value is not null || !text.AsSpan().ContainsAny(".,/- ．，"))
        {
            return;
        }

        if (holds is null or Holds.Date && WrittenDate.Of(text) is { Mark: not '\0' } date)
        {
            // What looks like 1.13.22 in another column may be a version or a part.
            DatesWith(date.Mark).Add(holds is null && date.HasShortYear ? null : date.Clue, entry, holds is not null);
        }
        else
        {
            _decimals.Add(Numeral.WithUnit(Words.Plain(text)).Number.Clue, entry, holds is not null);
        }
    }

    public decimal? Settle(Numeral numeral, Entry entry)
    {
        if (!numeral.IsAmbiguous)
        {
            if (numeral.Clue == DecimalMark.Comma)
            {
                transcript.Note($"The decimal mark is a comma, as {entry.Place} shows.", "decimals");
            }

            return numeral.WithPoint ?? numeral.WithComma;
        }

        var mark = Options.Decimals ?? _decimals.Verdict?.Value ?? Presume(numeral, entry);
        if (mark is null)
        {
            return entry.Refuse<decimal>(
                $"{entry.Shown} may be {Shown(numeral.WithPoint)} or {Shown(numeral.WithComma)}, and {_decimals.Doubt}. "
                + "Set the decimal mark (--decimal point or --decimal comma), or write it without a thousands mark.",
                "which decimals");
        }

        transcript.Note($"The decimal mark is a {(mark == DecimalMark.Point ? "point" : "comma")}.", "decimals");
        return mark == DecimalMark.Point ? numeral.WithPoint : numeral.WithComma;
    }

    public DateOnly? Settle(WrittenDate date, Entry entry)
    {
        if (date.DayFirst == date.MonthFirst)
        {
            return date.DayFirst;
        }

        // No country puts the month first between points.
        var clues = DatesWith(date.Mark);
        var order = Options.Dates ?? entry.Heading.DateOrder ?? date.Clue ?? clues.Verdict?.Value
            ?? (date.Mark == '.' && clues.IsEmpty ? DateOrder.DayFirst : null);
        if (order is null)
        {
            return entry.Refuse<DateOnly>(
                $"{entry.Shown} may be {Shown(date.DayFirst)} or {Shown(date.MonthFirst)}, and {clues.Doubt}. Set the "
                + "order of dates to day first (--dates dmy) or month first (--dates mdy), or write the year first.",
                "which dates");
        }

        var name = order == DateOrder.DayFirst ? "day" : "month";
        transcript.Note($"Dates such as {entry.Place} have the {name} first.", $"{name} first");
        return (order == DateOrder.DayFirst ? date.DayFirst : date.MonthFirst) ?? entry.Refuse<DateOnly>(
            $"{entry.Shown} is no date with the {name} first. Mend it, or the order of dates (--dates).");
    }

    private static string? Shown(decimal? number) => number?.ToString("0.###", CultureInfo.InvariantCulture);

    private static string? Shown(DateOnly? day) => day?.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>
    /// Spreadsheets put commas between cells where the decimal mark is a point. Semicolons say less, since many who
    /// write points choose them too, and so they count only together with dates such as 23.03.2027.
    /// </summary>
    private DecimalMark? Presume(Numeral numeral, Entry entry)
    {
        DecimalMark? mark = !_decimals.IsEmpty ? null
            : entry.Grid.Separator == ',' ? DecimalMark.Point
            : entry.Grid.Separator == ';' && _dates.ContainsKey('.') ? DecimalMark.Comma
            : null;
        if (mark is not null)
        {
            var (value, other) = mark == DecimalMark.Point ? (numeral.WithPoint, "comma") : (numeral.WithComma, "point");
            transcript.Warn(
                $"{entry.Place}: {entry.Shown} is taken as {Shown(value)}, as is usual in a file with "
                + $"'{entry.Grid.Separator}' between its cells. If it is not, set the decimal mark (--decimal {other}).",
                "presumed decimals");
        }

        return mark;
    }

    private Clues<DateOrder> DatesWith(char mark) => _dates.TryGetValue(mark, out var clues) ? clues : _dates[mark] = new();
}
