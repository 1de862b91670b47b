using System.Globalization;

namespace Moo.Scheduling.Formats.Json;

/// <summary>Reads calendars.</summary>
internal static class CalendarJson
{
    private const int ShortName = 3;

    private static readonly string[] TimeSpellings = ["H:mm", "H:mm:ss", "H.mm", "h:mm tt", "h:mmtt", "h tt", "htt"];

    public static ShiftCalendar Read(JsonValue value)
    {
        var fields = value.Fields();
        return fields.Close(new ShiftCalendar(fields["id"].Text() ?? "", fields["shifts"].List(ReadShift))
        {
            Holidays = fields["holidays"].List(ReadDate),
        });
    }

    private static Shift ReadShift(JsonValue value)
    {
        var fields = value.Fields();
        var days = fields["days"] is { IsAbsent: false } listed ? listed.List(ReadDay) : Shift.EveryDay;
        return fields.Close(new Shift(days, ReadTime(fields["from"]), ReadTime(fields["to"])));
    }

    private static DayOfWeek ReadDay(JsonValue value)
    {
        if (value.Text()?.Trim() is not { } text)
        {
            return default;
        }

        foreach (var day in Shift.EveryDay)
        {
            if (text.Length >= ShortName && $"{day}".StartsWith(text, StringComparison.OrdinalIgnoreCase))
            {
                return day;
            }
        }

        value.Report($"{Spelling.Quote(text)} is no day. Use mon, tue, wed, thu, fri, sat or sun.");
        return default;
    }

    private static TimeSpan ReadTime(JsonValue value)
    {
        if (value.Text()?.Trim() is not { } text)
        {
            return default;
        }

        if (text is "24:00" or "24:00:00")
        {
            return TimeSpan.FromDays(1);
        }

        // The number 6.30 could be a decimal hour.
        if (value.Element.ValueKind == System.Text.Json.JsonValueKind.String
            && TimeOnly.TryParseExact(text, TimeSpellings, CultureInfo.InvariantCulture, default, out var time))
        {
            return time.ToTimeSpan();
        }

        value.Report($"{Spelling.Quote(text)} is no time of day. Write it as \"06:00\" or \"22:30\".");
        return default;
    }

    // Spreadsheets write a date with the time 00:00.
    private static DateOnly ReadDate(JsonValue value)
    {
        var text = value.Text();
        var time = text is null ? null : Timestamps.TryParse(text, PlantClock.Utc, dateMeansEnd: false);
        if (text is not null && time?.TimeOfDay != TimeSpan.Zero)
        {
            value.Report($"{Spelling.Quote(text)} is no date with the year first. Write it as 2027-03-29.");
        }

        return DateOnly.FromDateTime(time?.DateTime ?? default);
    }
}
