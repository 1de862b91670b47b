using System.Globalization;
using System.Text.RegularExpressions;

namespace Moo.Integration.Sheets.Values;

/// <summary>
/// Reads a time of day: <c>14:30</c>, <c>14.30 Uhr</c>, <c>14h30</c>, <c>2:30 PM</c> or <c>24:00</c>.
/// </summary>
internal static partial class ClockText
{
    public const string Pattern =
        """
        (?<hour>[0-9]{1,2}) (?=[:.h]|\ ?[apuh]) ([:.h] (?<minute>[0-9]{2}) ([:.] (?<second>[0-9]{2}) ([.,][0-9]+)?)?)?
        \ ? ((?<half>[ap]) \.?\ ?m\.? | uhr | uur | hrs | h)?
        """;

    public static TimeSpan? Read(string text) =>
        Whole().Match(Words.Plain(text)) is { Success: true } match ? Of(match.Groups) : null;

    public static TimeSpan? Of(GroupCollection parts)
    {
        var (hour, minute, second) = (Number(parts["hour"]), Number(parts["minute"]), Number(parts["second"]));
        var half = parts["half"].Value;
        var time = new TimeSpan(half == "" ? hour : (hour % 12) + (half == "p" ? 12 : 0), minute, second);
        return minute < 60 && second < 60 && time <= TimeSpan.FromDays(1) && (half == "" || hour <= 12) ? time : null;
    }

    private static int Number(Group part) => part.Success ? int.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex($"^{Pattern}$", RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Whole();
}
