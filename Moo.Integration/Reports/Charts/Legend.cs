namespace Moo.Integration.Reports.Charts;

/// <summary>The key to a figure. It lists only what occurs.</summary>
internal static class Legend
{
    private const double Sample = 26;
    private const double Tall = 14;
    private const double Top = 4;

    public static Figure Of(Timeline timeline)
    {
        var bars = timeline.Lanes.SelectMany(lane => lane.Bars);
        (bool Occurs, Entry Entry)[] entries =
        [
            (true, new("Work", "work")),
            (bars.Any(bar => bar.IsLate), new("Work on a late order", "late")),
            (bars.Any(bar => bar.Changeover is not null), new("Changeover", "changeover", Height: 6)),
            .. bars.Select(bar => bar.State).Distinct().Order()
                .Select(state => (state != BarState.Planned, new Entry($"{state}", "work", state))),
            (timeline.Lanes.Any(lane => !lane.Closed.IsEmpty), new("Closed", "closed")),
            (timeline.Lanes.Any(lane => !lane.Down.IsEmpty), new("Down", "down")),
            (timeline.Span.Start < 0, new("Now", "now", Width: 0.1)),
        ];
        return Of(entries);
    }

    public static Figure Of(params (bool Occurs, Entry Entry)[] entries) => new("", Figure.FullWidth, 22, svg =>
    {
        var left = 2.0;
        foreach (var (_, (name, style, state, height, width)) in entries.Where(each => each.Occurs))
        {
            svg.Line($"""
                <rect class="key {style}" x="{left}" y="{Top + ((Tall - height) / 2)}"
                  width="{width}" height="{height}"/>
                <text class="name" x="{left + width + 6}" y="{Top + 11}">{name}</text>
                """);
            DrawMark(svg, state, left, width, Top, Tall);
            left += width + Lettering.Width(name, 12) + 26;
        }
    });

    /// <summary>Marks a bar with a shape for its state, and says how much of its width that takes.</summary>
    public static double DrawMark(Markup svg, BarState state, double left, double width, double top, double height)
    {
        var middle = top + (height / 2);
        switch (state)
        {
            case BarState.Running:
                svg.Line($"""<path class="mark" d="M{left + 2} {middle - 5}l8 5l-8 5z"/>""");
                return 10;
            case BarState.Pinned:
                svg.Line($"""<path class="mark" d="M{left + 1} {middle}l5 -5l5 5l-5 5z"/>""");
                return 10;
            case BarState.Frozen:
                svg.Line($"""<path class="mark" d="M{left} {top - 1}h{width}v3h{-width}z"/>""");
                return 0;
            default:
                return 0;
        }
    }

    internal sealed record Entry(
        string Name, string Style, BarState State = BarState.Planned, double Height = Tall, double Width = Sample);
}
