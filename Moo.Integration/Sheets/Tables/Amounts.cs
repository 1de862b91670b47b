using System.Globalization;
using System.Text.RegularExpressions;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Tables;

/// <summary>Reads a cell as a number or a duration.</summary>
internal static partial class Amounts
{
    private const int Longest = 60;
    private const int Decimals = 12;

    // Dividing by it drops trailing zeros, so that 40,00 is written back as 40.
    private const decimal WithoutZeros = 1.0000000000000000000000000000m;

    public static decimal? Number(this Entry entry)
    {
        if (entry.Text() is not { } text)
        {
            return null;
        }

        if (entry.Cell.Value is double number)
        {
            return entry.InRange(decimal.CreateSaturating(number));
        }

        var (numeral, unit) = Numeral.WithUnit(Words.Plain(text));
        unit = Words.Key(unit);
        return entry.Cell.Value is null && numeral.IsNumber
            && (Units.IsNeutral(unit) || entry.Heading.Remark.Contains(unit) || entry.Heading.Name.Contains(unit))
            ? entry.InRange(entry.Conventions.Numbers.Settle(numeral, entry))
            : entry.Refuse<decimal>($"{entry.Shown} is not a number. Write one, such as 40 or 2.5, and nothing else.");
    }

    public static long? WholeNumber(this Entry entry) => entry.Number() switch
    {
        null => null,
        { } number when decimal.IsInteger(number) => (long)number,
        _ => entry.Refuse<long>($"{entry.Shown} is not a whole number. Write one."),
    };

    /// <summary>A bare number is in the header's unit, or else in minutes.</summary>
    public static decimal? Minutes(this Entry entry)
    {
        if (entry.Text() is not { } text)
        {
            return null;
        }

        var seconds = entry.Cell.Value switch
        {
            TimeSpan span => (decimal)span.Ticks / TimeSpan.TicksPerSecond / (IsSlipped(span, entry) ? 60 : 1),
            double => entry.Number() * (entry.Heading.Seconds ?? Units.Minute),
            null when text.Length <= Longest => entry.Seconds(Words.Fold(text)),
            _ => entry.NoDuration(),
        };

        // Durations are rounded up, so a third of an hour must not be a hair above 20 minutes, nor 10 s above a sixth.
        return entry.InRange(seconds is { } known
            ? Math.Round(Math.Round(known, Decimals - 3) / Units.Minute, Decimals, MidpointRounding.ToZero)
            : null);
    }

    // Typed under "mm:ss", 1:30 is an hour and a half to Excel.
    private static bool IsSlipped(TimeSpan span, Entry entry) =>
        entry.Heading.IsMinutesAndSeconds && span is { Seconds: 0, TotalHours: >= 1 };

    private static decimal? Seconds(this Entry entry, string text)
    {
        if (Clock().Match(text) is { Success: true, Groups: var parts })
        {
            var seconds = (Part(parts["days"]) * 86_400) + (Part(parts["hours"]) * 3600)
                + (Part(parts["minutes"]) * 60) + Part(parts["seconds"]);
            return entry.Heading.IsMinutesAndSeconds && !parts["seconds"].Success ? seconds / 60 : seconds;
        }

        if (Numeral.Of(text) is { IsNumber: true } bare)
        {
            return entry.InRange(entry.Conventions.Numbers.Settle(bare, entry))
                * (entry.Heading.Seconds ?? Units.Minute);
        }

        var terms = Terms().Match(text).Groups;
        var sum = terms[0].Success ? 0 : entry.NoDuration();
        foreach (var (number, unit) in terms["number"].Captures.Zip(terms["unit"].Captures))
        {
            sum += Numeral.Of(number.Value) is { IsNumber: true } numeral && Units.Seconds(unit.Value) is { } each
                ? entry.InRange(entry.Conventions.Numbers.Settle(numeral, entry)) * each
                : entry.NoDuration();
        }

        return sum;
    }

    private static decimal Part(Group part) =>
        part.Success ? decimal.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;

    private static decimal? NoDuration(this Entry entry) =>
        entry.Refuse<decimal>($"{entry.Shown} is not a duration. Write minutes, or a time such as 1:30 or 1.5 h.");

    private static decimal? InRange(this Entry entry, decimal? number) => number < 0 || number > Limits.Number
        ? entry.Refuse<decimal>($"{entry.Shown} is out of range. Give a number from 0 to {Limits.Number}.")
        : number / WithoutZeros;

    [GeneratedRegex(
        """
        ^((?<days>[0-9]{1,5}) \ ?(d|days?),?\ )? (?<hours>[0-9]{1,6}) [:h] (?<minutes>[0-5][0-9])
        (: (?<seconds>[0-5][0-9] ([.,][0-9]{1,6})?))? (\ ?h)?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Clock();

    [GeneratedRegex(@"^(pt)?((?<number>[0-9.,']+) ?(?<unit>[a-z]+)\.? ?)+$", RegexOptions.ExplicitCapture)]
    private static partial Regex Terms();
}
