using System.Globalization;
using Moo.Scheduling;
using Moo.Scheduling.Situation;

namespace Moo.Integration.Reports.Charts;

/// <summary>
/// Finds the round times of the plant's wall clock. The axis itself is elapsed time, so a day on which the clocks
/// change is an hour narrower or wider.
/// </summary>
internal sealed class TimeAxis(Report report)
{
    public const long Day = 1440;
    private const long Week = 7 * Day;

    private static readonly long[] ClockSteps =
        [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 480, 720, Day, 2 * Day, 3 * Day, 4 * Day];

    /// <summary>The least round step of at least so many minutes.</summary>
    public long Step(double least) =>
        report.Result.PlainTimes ? (long)Scale.Round(Math.Max(1, least))
        : least <= ClockSteps[^1] ? ClockSteps.First(step => step >= least)
        : Week * (long)Scale.Round(Math.Max(1, least / Week));

    /// <summary>The round minutes in a span, with both its ends.</summary>
    public IEnumerable<long> Ticks(Interval span, long step) =>
        Cuts(span, step).Where(minute => minute >= span.Start && minute <= span.End);

    /// <summary>The same, from the last one at or before a span to the first one at or after it.</summary>
    public List<long> Cuts(Interval span, long step)
    {
        // A change of the clocks may skip the nearest round time.
        var reach = (2 * step) + Day;
        var wider = new Interval(span.Start - reach, span.End + reach);
        var around = report.Result.PlainTimes ? Multiples(wider, step)
            : step < Day ? Hours(wider, step)
            : Days(wider with { Start = span.Start }, step);
        List<long> cuts = [.. around.Distinct().Order()];
        return cuts[cuts.FindLastIndex(cut => cut <= span.Start)..(cuts.FindIndex(cut => cut >= span.End) + 1)];
    }

    public string Label(long minute, string format) =>
        report.Result.PlainTimes
            ? Report.Say(minute)
            : report.Timeline.At(minute).ToString(format, CultureInfo.InvariantCulture);

    /// <summary>Whether the clocks go forward or back within a span.</summary>
    public bool HasChange(long from, long to) => report.Timeline.At(from).Offset != report.Timeline.At(to).Offset;

    private static IEnumerable<long> Multiples(Interval span, long step) =>
        Enumerable.Range(0, (int)(span.Length / step) + 2).Select(i => ((span.Start / step) + i) * step);

    // Each offset gives its own ticks, so a skipped hour has none, and a repeated hour has them twice.
    private IEnumerable<long> Hours(Interval span, long step) =>
        from offset in new[] { span.Start, span.End }.Select(end => report.Timeline.At(end).Offset).Distinct()
        let midnight = Minute(new(report.Timeline.At(span.Start).Date, offset))
        from since in Multiples(new(span.Start - midnight, span.End - midnight), step)
        where report.Timeline.At(midnight + since).Offset == offset
        select midnight + since;

    // Days count from the span's first day, and weeks from the Monday of its first week.
    private IEnumerable<long> Days(Interval span, long step)
    {
        var first = report.Timeline.At(span.Start).Date;
        var origin = step < Week ? first : first.AddDays(-(((int)first.DayOfWeek + 6) % 7));
        return Multiples(new(0, span.Length), step).Select(m => Minute(report.Clock.Resolve(origin.AddMinutes(m))));
    }

    // Rounded up: if now has seconds, the minute that is found still shows the round time.
    private long Minute(DateTimeOffset time) => (long)Math.Ceiling(Minutes.Between(report.Result.Now, time));
}
