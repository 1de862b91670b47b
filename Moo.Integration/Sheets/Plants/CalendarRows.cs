using Moo.Integration.Sheets.Orders;
using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;
using static Moo.Integration.Sheets.Plants.PlantFields;

namespace Moo.Integration.Sheets.Plants;

/// <summary>Reads shifts into calendars, and finds who works them.</summary>
/// <param name="shifts">The shifts.</param>
/// <param name="areNamed">Whether machines have a column that names their calendars.</param>
/// <param name="places">Takes the cells.</param>
internal sealed class CalendarRows(Table shifts, bool areNamed, Places places)
{
    private const string Common = "shifts";

    // "Early" and "Late" are the parts of one day, unless machines choose between them.
    private readonly Field? _key = shifts.Has(CalendarId) ? CalendarId
        : shifts.Has(StepFields.Machine) ? StepFields.Machine
        : shifts.Has(ShiftName) && areNamed ? ShiftName
        : null;

    public ImmutableArray<ShiftCalendar> Read() =>
        [.. (_key is not null ? shifts.Rows.GroupedBy(_key) : shifts.Rows.Chunk(int.MaxValue)).Select(Read)];

    /// <summary>Gives machines their calendars where no column does: each its own, or all the only one.</summary>
    public Plant Assign(Plant plant)
    {
        var spare = plant.Calendars.ExceptBy(plant.Crews.Select(crew => crew.Calendar), calendar => calendar.Id);
        if (_key == StepFields.Machine)
        {
            var machines = new KnownIds(plant.Machines.Select(machine => machine.Id));
            var own = plant.Calendars.ToLookup(calendar => machines.Find(calendar.Id), calendar => calendar.Id);
            plant = With(plant, machine => machine.Calendar ?? own[machine.Id].FirstOrDefault());
        }
        else if (!areNamed && (plant.Calendars.Length == 1 ? plant.Calendars : [.. spare]) is [var only])
        {
            shifts.Warn($"No machine names a calendar, so all work {Spelling.Quote(only.Id)}.");
            plant = With(plant, _ => only.Id);
        }

        RequireUsed(plant);
        return plant;
    }

    private static Plant With(Plant plant, Func<Machine, string?> calendar) =>
        plant with { Machines = [.. plant.Machines.Select(machine => machine with { Calendar = calendar(machine) })] };

    private void RequireUsed(Plant plant)
    {
        HashSet<string?> used = [.. plant.Machines.Select(m => m.Calendar), .. plant.Crews.Select(c => c.Calendar)];
        foreach (var (i, calendar) in plant.Calendars.Index().Where(calendar => !used.Contains(calendar.Item.Id)))
        {
            var message = $"No machine or crew has the calendar {Spelling.Quote(calendar.Id)}. "
                + "Name it in a column 'Calendar' of the sheet 'Machines'.";
            if (areNamed && _key != StepFields.Machine)
            {
                shifts.Warn(message);
            }
            else
            {
                places.Report([new($"plant.calendars[{i}]", message)], shifts.Transcript);
            }
        }
    }

    private ShiftCalendar Read(Row[] rows, int index)
    {
        places.Add($"plant.calendars[{index}]", rows[0], _key ?? Begin);
        foreach (var (i, row) in rows.Index())
        {
            places.Add($"plant.calendars[{index}].shifts[{i}]", row, Begin);
        }

        var id = _key is null ? Common : rows.IdOf(_key, "Name the shift's calendar.");
        return new(id, [.. rows.Select(row => new Shift(DaysOf(row), Time(row[Begin]), Time(row[End])))]);

        static TimeSpan Time(Entry entry) => entry.Required("Give a time, such as 06:00.").TimeOfDay() ?? default;
    }

    private ImmutableArray<DayOfWeek> DaysOf(Row row)
    {
        if (row[Days].Text() is { } text)
        {
            return DayList.Read(text)
                ?? row[Days].Refuse<ImmutableArray<DayOfWeek>>(
                    $"{row[Days].Shown} is no list of days. Write it as Mon-Fri or as Mon, Wed.")
                ?? Shift.EveryDay;
        }

        if (Weekdays.Any(shifts.Has))
        {
            return [.. Shift.EveryDay.Where((_, i) => row[Weekdays[i]].Flag() == true)];
        }

        shifts.Transcript.Warn($"{row[Days].Place}: A shift without days runs on all seven.", "no days");
        return Shift.EveryDay;
    }
}
