using System.Globalization;
using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Tables;

/// <summary>Settles whether <c>03/04/2027</c> has the day or the month first.</summary>
internal sealed class DateConvention
{
    private const int Months = 12;

    // A file may have the dates of two sources, which seldom share a mark.
    private readonly Dictionary<char, Clues<DateOrder>> _clues = [];

    /// <summary>The year in which the plan begins, if that is known.</summary>
    public int? Year { get; set; }

    public bool HavePoints => _clues.ContainsKey('.');

    /// <summary>
    /// Excel opens a foreign CSV file by turning the dates that it can, with day and month swapped, and leaving the
    /// rest as text.
    /// </summary>
    public static void MentionHalfConverted(Entry[] column)
    {
        var turned = Array.FindAll(column, entry => entry.Cell.Value is DateOnly or DateTime);
        if (turned.Length > 0
            && turned.All(entry => entry.Cell.Value is DateOnly { Day: <= Months } or DateTime { Day: <= Months })
            && column.Any(entry => entry.Cell.Value is null && WrittenDate.Of(entry.Cell.Text)?.Clue is not null))
        {
            turned[0].Conventions.Transcript.Warn(
                $"{turned[0].Place}: {turned[0].Shown} is a date, but others there are text. If Excel made it from "
                + "text, it may have swapped day and month. Check it.");
        }
    }

    // What looks like 1.13.22 in a column that is not read may be a version or a part.
    public void Learn(WrittenDate date, Entry entry, bool isRead) =>
        With(date.Mark).Add(isRead || !date.HasShortYear ? date.Clue : null, entry, isRead);

    public DateOnly? Settle(WrittenDate date, Entry entry)
    {
        var day = date.DayFirst == date.MonthFirst ? date.DayFirst : Choose(date, entry);
        return IsNear(date.YearFirst) && day is not null && !IsNear(day) && entry.Conventions.Options.Dates is null
            ? entry.Refuse<DateOnly>(
                $"{entry.Shown} may be {Shown(day)} or {Shown(date.YearFirst)}. Write the year with four digits, or if "
                + "it comes last, set the order of dates (--dates dmy or --dates mdy).",
                "which year")
            : day;
    }

    private static string? Shown(DateOnly? day) => day?.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    private bool IsNear(DateOnly? day) => day?.Year - Year is >= -1 and <= 1;

    private DateOnly? Choose(WrittenDate date, Entry entry)
    {
        // No country puts the month first between points.
        var clues = With(date.Mark);
        var order = entry.Conventions.Options.Dates ?? entry.Heading.DateOrder ?? date.Clue ?? clues.Verdict
            ?? (date.Mark == '.' && clues.IsEmpty ? DateOrder.DayFirst : null);
        if (order is null)
        {
            return entry.Refuse<DateOnly>(
                $"{entry.Shown} may be {Shown(date.DayFirst)} or {Shown(date.MonthFirst)}, and {clues.Doubt}. Set the "
                + "order of dates to day first (--dates dmy) or month first (--dates mdy), or write the year first.",
                "which dates");
        }

        var (name, day) = order == DateOrder.DayFirst ? ("day", date.DayFirst) : ("month", date.MonthFirst);
        entry.Conventions.Transcript.Note($"Dates have the {name} first.");
        return day ?? entry.Refuse<DateOnly>(
            $"{entry.Shown} is no date with the {name} first. Mend it, or the order of dates (--dates).");
    }

    private Clues<DateOrder> With(char mark) => _clues.TryGetValue(mark, out var clues) ? clues : _clues[mark] = new();
}
