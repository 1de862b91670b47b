using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Moo.Integration.Sheets.Grids;

/// <summary>Takes a workbook's cell as its format shows it: as an id with zeros, a date alone, or a duration.</summary>
internal static partial class ExcelCells
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    // Where the library puts a time without a date, in a workbook that does not count from 1904.
    private static readonly DateTime DayZero = new(1899, 12, 31);

    public static DateTime MacEpoch { get; } = new(1904, 1, 1);

    public static Cell Read(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is { } error ? Flaw.Error($"#{error}") : Cell.Empty,
        string text => Cell.Of(text),
        bool flag => new(flag ? "TRUE" : "FALSE"),
        TimeSpan span => Of(span),
        DateTime time => Of(time, Clock().IsMatch(Literals().Replace(reader.GetNumberFormatString(column) ?? "", ""))),
        var number => Of(Convert.ToDouble(number, Invariant), reader.GetNumberFormatString(column)),
    };

    private static Cell Of(TimeSpan span)
    {
        span = TimeSpan.FromSeconds(Math.Round(span.TotalSeconds, 2));
        return new(string.Create(Invariant, $"{(long)span.TotalHours}:{span:mm}"), span);
    }

    private static Cell Of(DateTime time, bool showsClock)
    {
        if (showsClock && time.Year <= MacEpoch.Year)
        {
            return Of(time - (time < MacEpoch ? DayZero : MacEpoch));
        }

        // A fraction of a day is seldom a whole second.
        time = time.Year == DateTime.MaxValue.Year ? time.Date : time.AddMilliseconds(500);
        time = time.AddTicks(-(time.Ticks % TimeSpan.TicksPerSecond));
        return showsClock || time != time.Date
            ? new(time.ToString("yyyy-MM-dd HH:mm:ss", Invariant), time)
            : new(time.ToString("yyyy-MM-dd", Invariant), DateOnly.FromDateTime(time));
    }

    private static Cell Of(double number, string? format)
    {
        var isPadded = double.IsInteger(number) && number is >= 0 and < 1e15
            && format is { Length: > 1 and < 64 } && Padded().IsMatch(format);

        // .NET reads zeros, quoted text and escapes in a format as Excel does.
        return new(number.ToString(isPadded ? format : "G15", Invariant), number);
    }

    [GeneratedRegex("""^("[^"]*"|\\.)*0(0|-|\\.|"[^"]*")*$""")]
    private static partial Regex Padded();

    [GeneratedRegex("""
        "[^"]*"|\\.|\[[^\]]*\]
        """)]
    private static partial Regex Literals();

    [GeneratedRegex("[hHsS]")]
    private static partial Regex Clock();
}
