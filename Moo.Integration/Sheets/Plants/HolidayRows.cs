using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;
using static Moo.Integration.Sheets.Plants.PlantFields;

namespace Moo.Integration.Sheets.Plants;

/// <summary>Reads holidays: single days or spans, for the calendars that a row names, or for all.</summary>
internal static class HolidayRows
{
    private const int Longest = 366;

    public static ImmutableArray<ShiftCalendar> AddTo(ImmutableArray<ShiftCalendar> calendars, Table? table)
    {
        var (ids, allowance) = (new KnownIds(calendars.Select(calendar => calendar.Id)), new Allowance());
        var closed = new List<(string Calendar, DateOnly Day)>();
        foreach (var row in table?.Rows ?? [])
        {
            var (named, days) = (Calendars(row, ids), Span(row));
            allowance.Spend(named.Count * days.Length);
            closed.AddRange(from id in named from day in days select (id, day));
        }

        var holidays = closed.Distinct().ToLookup(entry => entry.Calendar, entry => entry.Day);
        return [.. calendars.Select(calendar => calendar with { Holidays = [.. holidays[calendar.Id]] })];
    }

    private static IReadOnlyCollection<string> Calendars(Row row, KnownIds ids)
    {
        if (ids.All.Count == 0)
        {
            row[Date].Refuse("A holiday drops shifts, but there are none. Add a sheet 'Shifts'.", "no shifts");
        }

        return row[Calendar].IsBlank || row[Calendar].MeansAll(ids) ? ids.All : row[Calendar].KnownIds(ids, "calendar");
    }

    private static DateOnly[] Span(Row row)
    {
        var first = row[Date].Required("Give the holiday's date.").Moment()?.Day;
        var further = (row[Until].Moment()?.Day ?? first)?.DayNumber - first?.DayNumber;
        if (further is < 0 or > Longest)
        {
            further = row[Until].Refuse<int>("Give the holiday's last day, within a year of its first.");
        }

        return further is { } count ? [.. Enumerable.Range(0, count + 1).Select(first!.Value.AddDays)] : [];
    }
}
