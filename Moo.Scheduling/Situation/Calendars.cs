namespace Moo.Scheduling.Situation;

/// <summary>When machines and crews can work, up to a horizon. It works out what is asked, on one thread.</summary>
internal sealed class Calendars
{
    public const long Year = 366 * MinutesPerDay;

    private const int MinutesPerDay = 24 * 60;

    private readonly ShopState _state;
    private readonly long _origin;
    private readonly Dictionary<string, ShiftCalendar> _calendars;
    private readonly Dictionary<string, OpenTime> _shifts = [];
    private readonly Dictionary<(string? Own, string? Crew, int Broken), OpenTime> _open = [];

    public Calendars(ShopState state, long horizon)
    {
        (_state, Horizon) = (state, Math.Clamp(horizon, 0, Farthest));
        _origin = Math.Min(0, state.Orders.Min(order => order.Running?.Start) ?? 0);
        _calendars = state.Plant.Calendars.OrNone().ToDictionary(calendar => calendar.Id);
    }

    /// <summary>The minute at which every calendar ends.</summary>
    public static long Farthest => Year * Limits.HorizonYears;

    /// <summary>Shifts are known up to this minute at least.</summary>
    public long Horizon { get; }

    /// <summary>When a machine is on shift and not down, and the crew, if there is one, is on shift too.</summary>
    public OpenTime Open(int machine, string? crew)
    {
        var downtime = _state.Machines[machine].Downtime.Spans is [.., var last] spans && last.End > _origin
            ? spans
            : [];
        var key = (Own: _state.Plant.Machines[machine].Calendar, Crew: _state.CrewOf(crew)?.Calendar,
            Broken: downtime.IsEmpty ? -1 : machine);
        if (!_open.TryGetValue(key, out var open))
        {
            open = key.Crew == key.Own ? Shifts(key.Own) : Shifts(key.Own).Within(Shifts(key.Crew));
            _open[key] = open = downtime.IsEmpty ? open : open.Without(downtime);
        }

        return open;
    }

    /// <summary>A calendar's open time. None means always.</summary>
    public OpenTime Shifts(string? calendar) =>
        calendar is null ? OpenTime.Always
        : _shifts.TryGetValue(calendar, out var known) ? known
        : _shifts[calendar] = new(Expand(_calendars[calendar]));

    private IEnumerable<Interval> Expand(ShiftCalendar calendar)
    {
        var today = _state.Clock.Localize(_state.Now).Date;
        var holidays = calendar.Holidays.OrNone().ToHashSet();
        var week = calendar.Shifts.SelectMany(shift => shift.Days.Select(day => (day, shift)))
            .ToLookup(entry => entry.day, entry => entry.shift);
        for (var days = (_origin / MinutesPerDay) - 2; days <= (Horizon / MinutesPerDay) + 2; days++)
        {
            var day = today.AddDays(days);
            foreach (var shift in holidays.Contains(DateOnly.FromDateTime(day)) ? [] : week[day.DayOfWeek])
            {
                var end = shift.To > shift.From ? day + shift.To : day.AddDays(1) + shift.To;
                yield return new(Minute(day + shift.From), Minute(end));
            }
        }
    }

    // If now has seconds, so has every planned time. Shifts then lie that much later, so that nothing starts early.
    private long Minute(DateTime wallTime) =>
        (long)Math.Ceiling(Minutes.Between(_state.Now, _state.Clock.Resolve(wallTime)));
}
