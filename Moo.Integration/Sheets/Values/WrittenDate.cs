using System.Globalization;
using System.Text.RegularExpressions;

namespace Moo.Integration.Sheets.Values;

/// <summary>A date in text, as it reads in each order. A reading that it cannot have is null.</summary>
/// <param name="DayFirst">With the day before the month.</param>
/// <param name="MonthFirst">With the month before the day. The same, if the spelling leaves no choice.</param>
internal sealed partial record WrittenDate(DateOnly? DayFirst, DateOnly? MonthFirst)
{
    private const int Longest = 80;

    // As in Excel on Windows today, 49 is 2049 and 50 is 1950.
    private const int CenturyTurn = 50;

    private static readonly HashSet<string> Fillers =
        Words.Set("st nd rd th of the de del le er den feira r г 年 月 日 년 월 일");

    public TimeSpan? Time { get; init; }

    /// <summary>The offset as it was written; empty if there is none.</summary>
    public string Zone { get; init; } = "";

    /// <summary>What stands between its numbers, if their order is open.</summary>
    public char Mark { get; init; }

    public bool HasShortYear { get; init; }

    /// <summary>What it would be with the year first, if that has two digits.</summary>
    public DateOnly? YearFirst { get; init; }

    /// <summary>The only order that it can have.</summary>
    public DateOrder? Clue => DayFirst is null ? DateOrder.MonthFirst : MonthFirst is null ? DateOrder.DayFirst : null;

    public static WrittenDate? Of(string text)
    {
        if (text.Length > Longest)
        {
            return null;
        }

        text = Words.Fold(text);
        return Timed().Match(text) is { Success: true, Groups: var parts }
            && ClockText.Of(parts) is { } time && OfDay(parts["date"].Value) is { } day
            ? day with { Time = time, Zone = parts["zone"].Value.Replace("gmt", "z").Replace("utc", "z") }
            : OfDay(text);
    }

    private static WrittenDate? OfDay(string text)
    {
        if (!Day().IsMatch(text))
        {
            return null;
        }

        var tokens = Words.Split(text).Where(token => !Fillers.Contains(token)).ToLookup(token => token[0] <= '9');
        var (numbers, words) = (tokens[true].ToArray(), tokens[false].ToList());
        var month = numbers.Length == 2 && words.Count > 0 ? CalendarWords.Month(words[^1]) : null;
        var date = numbers switch
        {
            _ when !words.SkipLast(month is null ? 0 : 1).All(word => CalendarWords.Day(word) is not null) => null,
            [{ Length: 8 } all] => Certain(all[..4], all[4..6], all[6..]),
            [{ Length: 4 } year, var day] when month is not null => Certain(year, $"{month}", day),
            [var day, var year] when month is not null => Certain(year, $"{month}", day),
            [{ Length: 4 } year, var middle, var day] => Certain(year, middle, day),
            [var first, var second, var year] => new WrittenDate(Date(year, second, first), Date(year, first, second))
            {
                Mark = text[text.IndexOf(first, StringComparison.Ordinal) + first.Length],
                HasShortYear = year.Length == 2,
                YearFirst = Date(first, second, year),
            },
            _ => null,
        };
        return (date?.DayFirst ?? date?.MonthFirst) is null ? null : date;
    }

    private static WrittenDate Certain(string year, string month, string day) =>
        new(Date(year, month, day), Date(year, month, day));

    private static DateOnly? Date(string year, string month, string day)
    {
        if (year.Length == 2)
        {
            year = (int.Parse(year, CultureInfo.InvariantCulture) < CenturyTurn ? "20" : "19") + year;
        }

        var text = $"{year}-{month}-{day}";
        return DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, default, out var date)
            ? date
            : null;
    }

    [GeneratedRegex(@"^[-\p{L}0-9 .,/']+$")]
    private static partial Regex Day();

    [GeneratedRegex(
        $$"""
        ^(?<date>.{6,}?) (,?\ +((at|um|a|as|alle|om|kl\.?|a\ las|-)\ )? | (?<=[0-9])t) {{ClockText.Pattern}}
        \ ? (?<zone> z | utc | gmt | [-+][0-9]{2} (:?[0-9]{2})?)?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Timed();
}
