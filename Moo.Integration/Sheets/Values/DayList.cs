using System.Text.RegularExpressions;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Values;

/// <summary>Reads days of the week: <c>Mon-Fri</c>, <c>Sa, So</c>, <c>lundi à jeudi</c> or <c>daily</c>.</summary>
internal static partial class DayList
{
    private static readonly HashSet<string> Every = Words.Set("daily all everyday täglich alle todos tutti");
    private static readonly HashSet<string> Working = Words.Set("weekdays workdays wochentags");
    private static readonly HashSet<string> Until = Words.Set("to through thru bis a au al tot");
    private static readonly HashSet<string> And = Words.Set("and und et y e en");

    /// <summary>The days, from Monday; null if something in the text is none.</summary>
    public static ImmutableArray<DayOfWeek>? Read(string text) => Words.Key(text) switch
    {
        var key when text == "*" || Every.Contains(key) => Shift.EveryDay,
        var key when Working.Contains(key) => Shift.Weekdays,
        "weekend" or "weekends" or "wochenende" => [DayOfWeek.Saturday, DayOfWeek.Sunday],
        _ => Listed(Token().Matches(Words.Fold(text)).Select(token => token.Value).Where(word => !And.Contains(word))),
    };

    private static ImmutableArray<DayOfWeek>? Listed(IEnumerable<string> words)
    {
        var (days, isRange) = (new List<DayOfWeek>(), false);
        foreach (var word in words)
        {
            if ((word is "-" or ".." || Until.Contains(word)) && days.Count > 0 && !isRange)
            {
                isRange = true;
                continue;
            }

            if (CalendarWords.Day(word) is not { } day)
            {
                return null;
            }

            while (isRange && days[^1] != day)
            {
                days.Add((DayOfWeek)(((int)days[^1] + 1) % 7));
            }

            days.Add(day);
            isRange = false;
        }

        return isRange || days.Count == 0 ? null : [.. Shift.EveryDay.Where(days.Contains)];
    }

    [GeneratedRegex(@"\w+|-|\.\.")]
    private static partial Regex Token();
}
