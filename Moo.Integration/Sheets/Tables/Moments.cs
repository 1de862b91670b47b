using System.Globalization;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Tables;

/// <summary>A date, with the time and the offset that its cell has.</summary>
internal readonly record struct Moment(DateOnly Day, TimeSpan? Time = null, string Zone = "");

/// <summary>Reads a cell as a date or a time.</summary>
internal static class Moments
{
    private const int MinutesInDay = 24 * 60;
    private const int FirstYear = 1905;

    public static Moment? Moment(this Entry entry)
    {
        // SAP and MySQL write zeros for no date.
        if (entry.Text() is not { } text || (text.Length >= "00000000".Length && text.All("0-./: ".Contains)))
        {
            return null;
        }

        var moment = entry.Cell.Value switch
        {
            DateOnly day => new(day),
            DateTime time => Of(time),
            _ when Serial.Of(entry.Cell) is { } days => OfSerial(days, entry.Grid.Epoch),
            _ when WrittenDate.Of(text) is { } date =>
                entry.Conventions.Dates.Settle(date, entry) is { } day ? new(day, date.Time, date.Zone) : null,
            _ => entry.NoDate<Moment>(),
        };
        return moment?.Day.Year < FirstYear
            ? entry.Refuse<Moment>($"{entry.Shown} is a placeholder, not a date. Give the date, or clear the cell.")
            : moment;
    }

    /// <summary>An instant, by the rules of Moo's JSON.</summary>
    /// <param name="entry">The cell.</param>
    /// <param name="clock">The plant's clock.</param>
    /// <param name="dateMeansEnd">Whether a date alone is the end of that day.</param>
    /// <param name="timeOfDay">The time, if that has a column of its own.</param>
    public static DateTimeOffset? Instant(
        this Entry entry, PlantClock clock, bool dateMeansEnd = false, TimeSpan? timeOfDay = null)
    {
        if (entry.Moment() is not { } moment)
        {
            return null;
        }

        if (dateMeansEnd && timeOfDay is null && moment is { Time.Ticks: 0, Zone: "" })
        {
            entry.Conventions.Transcript.Warn(
                $"{entry.Place}: {entry.Shown} is the start of that day. To mean its end, leave out the time.",
                "midnight");
        }

        var time = (timeOfDay ?? moment.Time) is { } span
            ? string.Create(CultureInfo.InvariantCulture, $"T{(int)span.TotalHours}:{span:mm\\:ss}{moment.Zone}")
            : "";
        return Timestamps.TryParse($"{moment.Day:O}{time}", clock, dateMeansEnd) ?? entry.NoDate<DateTimeOffset>();
    }

    public static TimeSpan? TimeOfDay(this Entry entry)
    {
        if (entry.Text() is not { } text)
        {
            return null;
        }

        // The number 6.3 could be 6:30 or 6:18, and the text 0.25 could be 0:25 or a quarter of a day.
        var numeral = Numeral.Of(text);
        var number = numeral.WithPoint ?? numeral.WithComma;
        return entry.Cell.Value switch
        {
            TimeSpan { TotalDays: >= 0 and <= 1 } time => time,
            DateTime time => time.TimeOfDay,
            _ when number is >= 0 and <= 24 && number % 1 == 0 => TimeSpan.FromHours((int)number),
            var value when number is > 0 and < 1 && (value is double || text.Length != "0.25".Length) =>
                TimeSpan.FromMinutes((long)Math.Round(number.Value * MinutesInDay)),
            null when number is not < 1 && ClockText.Read(text) is { } time => time,
            _ => entry.Refuse<TimeSpan>($"{entry.Shown} is no time of day. Write it as 06:00 or 22:30."),
        };
    }

    private static Moment Of(DateTime time) => new(DateOnly.FromDateTime(time), time.TimeOfDay);

    // A CSV file has only as many decimals as the column showed, so the minute is all that can be trusted.
    private static Moment OfSerial(decimal days, DateTime epoch)
    {
        var moment = Of(epoch.AddMinutes((double)Math.Round(days * MinutesInDay)));
        return decimal.IsInteger(days) ? new(moment.Day) : moment;
    }

    private static T? NoDate<T>(this Entry entry)
        where T : struct =>
        entry.Refuse<T>($"{entry.Shown} is no date. Write it with its year, as 2027-03-22 or 2027-03-22 14:30.");
}
