using Moo.Scheduling.Situation;

namespace Moo.Integration.Reports.Charts;

/// <summary>Draws some machines over a span of time, under a time axis.</summary>
internal sealed class Band(Report report, Interval span, Lane[] lanes, double gutter, bool isDetailed)
{
    private readonly TimeAxis _axis = new(report);
    private readonly Scale _x = new(span.Start, span.End, gutter, Figure.FullWidth - 1);
    private readonly double _top = report.Result.PlainTimes ? 20 : 36;
    private readonly double _row = !isDetailed ? 14 : lanes.Length > 12 ? 24 : 32;

    // A band may reach beyond the plan, where closed time is not known.
    private readonly Interval _planned = new(
        Math.Max(span.Start, report.Timeline.Span.Start), Math.Min(span.End, report.Timeline.Span.End));

    public double Height => _top + (lanes.Length * _row) + 1;

    private double MinutesPerPixel => span.Length / (_x.To - _x.From);

    public void Draw(Markup svg)
    {
        DrawAxis(svg);
        if (_planned.Start < 0 && span.End > 0)
        {
            svg.Line($"""<path class="now" d="M{_x[0]} {_top}V{Height}"><title>Now</title></path>""");
        }

        foreach (var (i, lane) in lanes.Index())
        {
            var (top, name) = (_top + (i * _row), Lettering.Fit(lane.Machine.Id, gutter - 11, 12));
            svg.Line($"""
                <g><title>{lane.Machine.Id}</title>
                <text class="{(isDetailed ? "name" : "muted")}" y="{top + (_row / 2) + 4}">{name}</text></g>
                <path class="grid" d="M0 {top + _row}H{_x[_planned.End]}"/>
                """);
            var row = new Row(report, svg, span, _x, top, _row);
            if (isDetailed)
            {
                row.DrawInFull(lane);
            }
            else
            {
                row.DrawOutline(lane);
            }
        }
    }

    private void DrawAxis(Markup svg)
    {
        var room = report.Result.PlainTimes ? Lettering.Width(Report.Say(span.End)) + 24 : 46;
        var step = _axis.Step(room * MinutesPerPixel);
        var (fine, coarse) =
            step < TimeAxis.Day ? ("HH:mm", "ddd d MMM")
            : step < 7 * TimeAxis.Day ? ("ddd d", "MMMM yyyy")
            : ("d MMM", "yyyy");
        var ticks = _axis.Ticks(span, step).ToList();
        foreach (var tick in ticks)
        {
            svg.Line($"""<path class="grid" d="M{_x[tick]} {_top - 14}V{Foot(tick)}"/>""");
            Label(svg, "muted tick", tick, span.End, _top - 5, _axis.Label(tick, fine));
        }

        svg.Line($"""<path class="day" d="M0 {_top}H{_x.To}"/>""");
        if (!report.Result.PlainTimes)
        {
            DrawPeriods(svg, step < TimeAxis.Day ? [.. _axis.Ticks(span, TimeAxis.Day)] : ticks, coarse, step);
        }
    }

    /// <summary>Names the days above the hours, or else the months or years above the days.</summary>
    private void DrawPeriods(Markup svg, List<long> ticks, string format, long step)
    {
        List<long> starts = [.. ticks.Prepend(span.Start).DistinctBy(tick => _axis.Label(tick, format))];
        foreach (var (start, end) in starts.Zip([.. starts.Skip(1), span.End]))
        {
            var name = _axis.Label(start, format);
            var noted = step < TimeAxis.Day && _axis.HasChange(start, end) ? $"{name} (clocks change)" : name;
            svg.Line($"""<path class="day" d="M{_x[start]} 2V{(step < TimeAxis.Day ? Foot(start) : _top)}"/>""");
            Label(svg, "strong", start, end, 13, noted, name);
        }
    }

    private double Foot(long tick) => tick >= _planned.Start && tick <= _planned.End ? Height : _top;

    private void Label(Markup svg, string style, long from, long to, double y, params string[] choices)
    {
        if (Array.Find(choices, text => Lettering.Width(text, 12) + 4 <= _x[to] - _x[from]) is { } label)
        {
            svg.Line($"""<text class="{style}" x="{_x[from] + 3}" y="{y}">{label}</text>""");
        }
    }
}
