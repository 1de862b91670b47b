using Moo.Integration.Planning;
using Moo.Integration.Reports;
using Moo.Scheduling;
using Moo.Scheduling.Situation;

namespace Moo.Integration.Web.Views;

/// <summary>What the page's Gantt chart draws. Times are minutes from now.</summary>
internal static class TimelineView
{
    private const int MinutesPerDay = 24 * 60;

    public static object Of(Edition edition, Solution solution)
    {
        var timeline = new Timeline(edition.Problem, edition.Result.Now, solution);
        return new
        {
            edition.Version,
            solution.Rank,
            edition.Result.Now,
            edition.Result.PlainTimes,
            timeline.Span.Start,
            timeline.Span.End,
            Products = edition.Problem.Plant.Products.OrNone().Select(product => product.Id),
            Offsets = Offsets(timeline),
            Machines = timeline.Lanes.Select(lane => new
            {
                lane.Machine.Id,
                Closed = lane.Closed.Select(Pair),
                Down = lane.Down.Select(Pair),
                Operations = lane.Bars.Select(Of),
            }),
            Orders = timeline.Orders.Select(line =>
                new { line.Order.Id, line.Order.Product, line.Order.Quantity, line.Due, line.Completion }),
        };
    }

    private static object Of(Bar bar) => new
    {
        bar.Operation.Order,
        bar.Operation.Step,
        bar.Span.Start,
        bar.Span.End,
        Changeover = bar.Changeover is { } changeover ? Pair(changeover) : null,
        State = bar.State == BarState.Planned ? (BarState?)null : bar.State,
    };

    private static long[] Pair(Interval span) => [span.Start, span.End];

    /// <summary>The plant's offset from UTC at the start, and after each change of the clocks.</summary>
    private static IEnumerable<object> Offsets(Timeline timeline)
    {
        var lastDue = timeline.Orders.Max(order => order.Due) ?? 0;
        var (start, end) = (timeline.Span.Start, Math.Max(timeline.Span.End, Math.Min(lastDue, Calendars.Farthest)));
        yield return From(start);
        for (var day = start; day < end; day += MinutesPerDay)
        {
            if (OffsetAt(day) is var before && before != OffsetAt(day + MinutesPerDay))
            {
                yield return From(day + Enumerable.Range(1, MinutesPerDay).First(m => OffsetAt(day + m) != before));
            }
        }

        object From(long minute) => new { From = minute, Minutes = OffsetAt(minute) };

        int OffsetAt(long minute) => timeline.At(minute).TotalOffsetMinutes;
    }
}
