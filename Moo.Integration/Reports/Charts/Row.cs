using Moo.Integration.Reports.Tables;
using Moo.Scheduling.Situation;

namespace Moo.Integration.Reports.Charts;

/// <summary>Draws one machine's part of a <see cref="Band"/>.</summary>
internal sealed class Row(Report report, Markup svg, Interval band, Scale x, double top, double height)
{
    /// <summary>Less closed time than this, in pixels, would only blur the bars.</summary>
    private const double Thinnest = 1.5;
    private const double ShortBar = 64;

    private readonly double _barTop = top + (height / 7);
    private readonly double _barHeight = height * 5 / 7;

    /// <summary>Closed time lies over the bars, so that work looks faint where it pauses.</summary>
    public void DrawInFull(Lane lane)
    {
        foreach (var bar in lane.Bars)
        {
            if (bar.Changeover is { } changeover && Overlaps(changeover))
            {
                var tip = $"Changeover for {bar.Operation.Order}\n{Say(changeover)}";
                Box("changeover", changeover, top + (height * 0.375), height / 4, tip);
            }
        }

        // A step of no duration may lie on the very edge.
        var bars = lane.Bars
            .Where(bar => Overlaps(bar.Span.Length > 0 ? bar.Span : new(bar.Span.Start - 1, bar.Span.End + 1)))
            .ToList();
        bars.ForEach(DrawBar);
        var stops = DrawStops(lane);
        bars.ForEach(bar => DrawLabel(bar, stops));
    }

    /// <summary>Bars that touch run together, so the size depends on the pixels and not on the plan.</summary>
    public void DrawOutline(Lane lane)
    {
        Fill("changeover", lane.Bars.Select(bar => bar.Changeover).OfType<Interval>(), top + (height * 0.4), 3);
        Fill("work", lane.Bars.Where(bar => !bar.IsLate).Select(bar => bar.Span), _barTop, _barHeight);
        Fill("late", lane.Bars.Where(bar => bar.IsLate).Select(bar => bar.Span), _barTop, _barHeight);
        DrawStops(lane);
    }

    private void DrawBar(Bar bar)
    {
        string?[] marks = [PlanTables.Mark(bar.State), bar.IsLate ? "the order is late" : null];
        var remark = string.Concat(marks.OfType<string>().Select(mark => $"; {mark}"));
        var tip = $"{bar.Operation.Order}\n{bar.Operation.Step} on {bar.Operation.Machine}{remark}\n{Say(bar.Span)}";
        Box(bar.IsLate ? "late" : "work", bar.Span, _barTop, _barHeight, tip);
    }

    private List<Interval> DrawStops(Lane lane)
    {
        var closed = lane.Closed.Where(span => Overlaps(span) && Width(span) >= Thinnest).ToList();
        var down = lane.Down.Where(Overlaps).ToList();
        Fill("closed", closed, top, height);
        down.ForEach(span => Box("down", span, top + 1, height - 2, $"{lane.Machine.Id} is down\n{Say(span)}"));
        return [.. closed, .. down];
    }

    /// <summary>In the longest part of the bar that nothing covers.</summary>
    private void DrawLabel(Bar bar, List<Interval> stops)
    {
        var parts = new OpenTime([bar.Span]).Without(stops.Where(stop => Meet(stop, bar.Span))).Spans;
        var part = parts.Where(Overlaps).DefaultIfEmpty(bar.Span).MaxBy(Width);
        var left = Left(part) + 3 + Legend.DrawMark(svg, bar.State, Left(part), Width(part), _barTop, _barHeight);
        string[] choices = [$"{bar.Operation.Order} · {bar.Operation.Step}", bar.Operation.Order];
        var room = Left(part) + Width(part) - left - 1;
        if ((Array.Find(choices, text => Lettering.Width(text) <= room) ?? Shortened(choices[1], room)) is { } label)
        {
            var style = !parts.Any(Overlaps) ? "label muted" : bar.IsLate ? "label light" : "label";
            svg.Line($"""<text class="{style}" x="{left}" y="{top + (height / 2) + 4}">{label}</text>""");
        }
    }

    /// <summary>An id's two ends, or in a short bar the number that ends it, which tells it from the others.</summary>
    private static string? Shortened(string id, double room)
    {
        if (room > ShortBar)
        {
            return Lettering.Fit(id, room);
        }

        var number = id[(id.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1)..].TrimStart('0');
        return number != "" && Lettering.Width($"…{number}") <= room ? $"…{number}" : null;
    }

    private void Box(string style, Interval span, double y, double tall, string tip) => svg.Line($"""
        <rect class="{style}" x="{Left(span)}" y="{y}" width="{Width(span)}" height="{tall}"><title>{tip}</title></rect>
        """);

    private void Fill(string style, IEnumerable<Interval> spans, double y, double tall)
    {
        var runs = new List<(double Left, double Right)>();
        foreach (var span in spans.Where(Overlaps))
        {
            if (runs is [.., var last] && Left(span) < last.Right + 0.5)
            {
                runs[^1] = (last.Left, Math.Max(last.Right, Left(span) + Width(span)));
            }
            else
            {
                runs.Add((Left(span), Left(span) + Width(span)));
            }
        }

        if (runs.Count > 0)
        {
            svg.Line($"<path class=\"{style}\" d=\"");
            runs.ForEach(run => svg.Line($"M{run.Left} {y}H{run.Right}v{tall}H{run.Left}z"));
            svg.Line($"\"/>");
        }
    }

    private static bool Meet(Interval a, Interval b) => a.Start < b.End && a.End > b.Start;

    private bool Overlaps(Interval span) => Meet(span, band);

    private double Left(Interval span) => x[Math.Max(span.Start, band.Start)];

    private double Width(Interval span) => Math.Max(0.5, x[Math.Min(span.End, band.End)] - Left(span));

    private string Say(Interval span) =>
        $"{Report.Say(report.Time(span.Start))} to {Report.Say(report.Time(span.End))}";
}
