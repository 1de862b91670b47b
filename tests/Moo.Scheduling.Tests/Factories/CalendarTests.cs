using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.Factories;

public class CalendarTests
{
    private const int Day = 24 * 60;

    private static readonly Machine OnShifts = new("M") { Calendar = "shifts" };

    [Fact]
    public async Task Eight_hours_in_shifts_of_seven_end_an_hour_into_the_second_day() =>
        Assert.Equal(
            $"A 1 M 480 {Day + 540}",
            await Shop([OnShifts], Job("A", On("M", 480))).With(Daily("shifts", (480, 900))).BestAsync());

    [Fact]
    public async Task A_step_that_no_span_holds_is_listed_while_the_others_are_planned()
    {
        var problem = Shop(
            [OnShifts],
            Job("A", On("M", 480) with { Resumable = false }),
            Job("B", On("M", 420) with { Resumable = false }),
            Job("C", On("M", 1)) with { After = ["A"] }).With(Daily("shifts", (480, 900)));

        var result = await problem.SolveAsync();

        Assert.Equal("B 1 M 480 900", result.Best.Operations.Text());
        Assert.Equal(["A", "C"], result.Unscheduled.Select(left => left.Order));
        Assert.Matches("Step '1'.*480 minutes.*longest open span on 'M' is 420 minutes", result.Unscheduled[0].Reason);
        Assert.Contains("after order 'A', which cannot be planned", result.Unscheduled[1].Reason);
        Assert.Empty(Checker.Check(problem, result.Best.Operations, result.Best.Values, result.Unscheduled));
    }

    // Both are open in [0,1) and from 4.
    [Fact]
    public async Task Work_needs_its_machine_and_its_crew_open()
    {
        var problem = Shop([OnShifts], Job("A", On("M", 2) with { Crew = "crew" }))
            .With(Daily("shifts", (0, 1), (3, Day)), Daily("theirs", (0, 2), (4, Day)))
            .With(new Crew("crew") { Calendar = "theirs" });

        Assert.Equal("A 1 M 0 5", await problem.BestAsync());
    }

    [Fact]
    public async Task Work_that_just_fits_ends_before_the_break() =>
        Assert.Equal(
            "A 1 M 0 1",
            await Shop([OnShifts], Job("A", On("M", 1))).With(Daily("shifts", (0, 1), (4, Day))).BestAsync());

    [Theory]
    [InlineData(true, "A 1 M 2 7")]
    [InlineData(false, "A 1 M 6 9")]
    public async Task A_step_pauses_over_a_break_or_waits_for_its_end(bool resumable, string plan)
    {
        var order = Job("A", On("M", 3) with { Resumable = resumable }) with { Release = At(2) };

        Assert.Equal(plan, await Shop([OnShifts], order).With(Daily("shifts", (0, 4), (6, Day))).BestAsync());
    }

    // The clocks go forward in the night of 28 March 2026, and back in that of 24 October.
    [Theory]
    [InlineData("2026-03-28T22:00+01:00", 7, "2026-03-29T06:00+02:00")]
    [InlineData("2026-10-24T22:00+02:00", 9, "2026-10-25T06:00+01:00")]
    public async Task A_night_shift_follows_the_clock_change(string start, int hours, string end)
    {
        var (exact, longer) = (await EndAsync(60 * hours), await EndAsync((60 * hours) + 1));

        Assert.True(exact.EqualsExact(DateTimeOffset.Parse(end, null)));
        Assert.Equal(exact.AddHours(16).AddMinutes(1), longer);

        async Task<DateTimeOffset> EndAsync(int minutes) =>
            (await InParis(Daily("shifts", (22 * 60, 6 * 60)), start, minutes).SolveAsync()).Best.Operations[0].End;
    }

    [Theory]
    [InlineData("2026-03-29T00:00+01:00", "2026-03-29T03:30+02:00")]
    [InlineData("2026-10-25T00:00+02:00", "2026-10-25T02:30+02:00")]
    public async Task A_skipped_time_moves_on_by_the_gap_and_a_repeated_one_means_the_first(string now, string start) =>
        Assert.Equal(
            DateTimeOffset.Parse(start, null),
            (await InParis(Daily("shifts", (150, 360)), now, 1).SolveAsync()).Best.Operations[0].Start);

    [Theory]
    [InlineData(Day)]
    [InlineData(0)]
    public async Task Whole_days_merge_without_a_pause_at_midnight(int to)
    {
        var problem = Shop([OnShifts], Job("A", On("M", 3 * Day) with { Resumable = false }))
            .With(Daily("shifts", (0, to)));

        Assert.Equal($"A 1 M 0 {3 * Day}", await problem.BestAsync());
    }

    // Sunday's night shift runs into the holiday on Monday. Monday's is dropped, so work goes on at 22:00 on Tuesday.
    [Fact]
    public async Task A_holiday_drops_the_shifts_that_start_on_it()
    {
        var nights = Daily("shifts", (22 * 60, 6 * 60)) with { Holidays = [new(2027, 3, 22)] };

        Assert.Equal($"A 1 M 0 {Day + 1330}", await Shop([OnShifts], Job("A", On("M", 370))).With(nights).BestAsync());
    }

    [Theory]
    [InlineData(15)]
    [InlineData(30)]
    [InlineData(45)]
    public async Task Seconds_in_now_never_start_work_before_its_shift(int seconds)
    {
        var problem = Shop([OnShifts], Job("A", On("M", 60)))
            .With(Daily("shifts", (61, 121))) with
        { Now = Now.AddSeconds(seconds) };

        var operation = (await problem.SolveAsync()).Best.Operations[0];

        Assert.Equal((At(61).AddSeconds(seconds), At(121).AddSeconds(seconds)), (operation.Start, operation.End));
    }

    [Fact]
    public async Task A_thin_calendar_is_followed_for_years()
    {
        var weekly = new ShiftCalendar("shifts", new Shift([DayOfWeek.Monday], TimeSpan.Zero, TimeSpan.FromMinutes(1)));
        var problem = Shop([OnShifts], Job("A", On("M", 400)), Job("B", On("M", 400)), Job("C", On("M", 6000)))
            .With(weekly);

        var result = await problem.SolveAsync(100);

        Assert.Equal((799 * 7 * Day) + 1, result.Best.Values[0]);
        Assert.Contains("too little open time in 100 years", Assert.Single(result.Unscheduled).Reason);
    }

    [Fact]
    public async Task A_calendar_that_never_opens_is_refused_with_those_who_use_it() =>
        Assert.Contains(
            "'shifts' never opens, so 'M' could never work",
            await Shop([OnShifts], Job("A", On("M", 1))).With(Daily("shifts")).RefusalAsync());

    [Theory]
    [InlineData("nights", null)]
    [InlineData(null, "nights")]
    public async Task A_machine_and_a_crew_that_never_meet_are_both_named(string? forStep, string? forChangeover)
    {
        var machine =
            OnShifts with { Family = "red", Changeovers = [new("*", "*", 5)], ChangeoverCrew = forChangeover };
        var problem = Shop([machine], Job("A", On("M", 1) with { Crew = forStep }))
            .With(Daily("shifts", (480, 900)), Daily("late", (1000, 1200)))
            .With(new Crew("nights") { Calendar = "late" });

        var result = await problem.SolveAsync();

        Assert.Contains("'M' and crew 'nights' are never open together", Assert.Single(result.Unscheduled).Reason);
        Assert.Empty(Checker.Check(problem, [], [0], result.Unscheduled));
    }

    private static Problem InParis(ShiftCalendar calendar, string now, int minutes)
    {
        var problem = Shop([OnShifts], Job("A", On("M", minutes))).With(calendar);
        return problem with
        {
            Now = DateTimeOffset.Parse(
            now, null),
            Plant = problem.Plant with { TimeZone = "Europe/Paris" }
        };
    }
}
