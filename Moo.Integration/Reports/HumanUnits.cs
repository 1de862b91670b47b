using System.Globalization;
using System.Text.RegularExpressions;
using Moo.Preferences;

namespace Moo.Integration.Reports;

/// <summary>Objectives and their values as a planner says them.</summary>
internal static partial class HumanUnits
{
    private const string Minute = "min";
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>Gives <c>Total tardiness</c> for <c>total-tardiness</c>.</summary>
    public static string Title(Criterion objective) =>
        objective.Name is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest.Replace('-', ' ') : "";

    public static string Value(Criterion objective, double value) => objective.Unit switch
    {
        Minute => Duration(value),
        { } unit => $"{Number(value)} {unit}",
        null => Number(value),
    };

    /// <summary>Such as <c>1 d 3 h 5 min</c>. Two plans may differ by a minute, so none is rounded away.</summary>
    public static string Duration(double minutes)
    {
        var size = Math.Round(Math.Abs(minutes), 2);
        (double Count, string Unit)[] parts =
            [(Math.Floor(size / 1440), "d"), (Math.Floor(size % 1440 / 60), "h"), (size % 60, Minute)];
        var said = parts.Where(part => part.Count > 0).Select(part => $"{Number(part.Count)} {part.Unit}");
        return size == 0 ? $"0 {Minute}" : (minutes < 0 ? "-" : "") + string.Join(' ', said);
    }

    /// <summary>Says a sentence again, with its minutes as durations. Ids in quotes stay as they are.</summary>
    public static string Retell(string sentence) => QuoteOrMinutes().Replace(sentence, match =>
        match.Groups["minutes"] is { Success: true } minutes
            ? Duration(double.Parse(minutes.ValueSpan, Invariant))
            : match.Value);

    private static string Number(double value) =>
        (value + 0.0).ToString(Math.Abs(value) < 1 ? "G3" : "#,0.##", Invariant);

    [GeneratedRegex(@"(?<!\w)'.*?'(?!\w)|(?<![\w.])(?<minutes>[0-9]+(\.[0-9]+)?) min(?![\w²])")]
    private static partial Regex QuoteOrMinutes();
}
