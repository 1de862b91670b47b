using Moo.Scheduling.Situation;

namespace Moo.Integration.Reports.Charts;

/// <summary>
/// Lays out a Gantt chart. A plan that is too long for its labels gets an overview, and is then broken into bands of
/// time, as a score is into systems.
/// </summary>
internal sealed class Gantt(Report report)
{
    /// <summary>Beyond this a browser struggles, and only the overview is drawn.</summary>
    public const int MostDetailed = 50_000;

    private const int MostBands = 24;
    private const double MostCuts = 5000;
    private const int MostRows = 1200;

    private readonly Timeline _timeline = report.Timeline;
    private readonly TimeAxis _axis = new(report);
    private readonly List<Bar> _bars = [.. report.Timeline.Lanes.SelectMany(lane => lane.Bars)];
    private readonly double _gutter = 12 + Math.Min(
        200, report.Timeline.Lanes.Select(lane => Lettering.Width(lane.Machine.Id, 12)).DefaultIfEmpty().Max());

    public IEnumerable<Figure> Figures()
    {
        if (_bars.Count == 0)
        {
            return [new("There is no work to plan.", Figure.FullWidth, 1, _ => { })];
        }

        // Work that began long ago must not squeeze the plan.
        var whole = _timeline.Span with { Start = Math.Max(_timeline.Span.Start, -_timeline.Span.End / 4) };
        var legend = Legend.Of(_timeline);
        if (_bars.Count > MostDetailed)
        {
            return [legend, .. Draw("The whole plan. It has too many operations to name each.", whole, false)];
        }

        var bands = Bands(whole);
        var zoomed = bands.SelectMany(band => Draw(Caption(band), band, true)).Select(f => f with { IsZoomed = true });
        return bands.Count <= 1
            ? [legend, .. Draw("", whole, true)]
            : [legend, .. Draw("The whole plan", whole, false), .. zoomed];
    }

    /// <summary>Spans in which a usual bar has room for its order's id. Those without work are left out.</summary>
    private List<Interval> Bands(Interval whole)
    {
        var label = Math.Min(90, Median(bar => Lettering.Width(bar.Operation.Order))) + 8;
        var legible = (Figure.FullWidth - _gutter) * Math.Max(1, Median(bar => bar.Span.Length)) / label;
        var most = Math.Clamp(MostRows / _timeline.Lanes.Length, 1, MostBands);
        if (most == 1 || whole.Length < 1.3 * legible)
        {
            return [whole];
        }

        // The axis finds hours only across one change of the clocks.
        var shortest = !report.Result.PlainTimes && whole.Length > 20 * TimeAxis.Day ? TimeAxis.Day : 1;
        var least = Math.Max(Math.Max(legible * 0.6, shortest), whole.Length / MostCuts);
        var work = new OpenTime(_timeline.Lanes.SelectMany(lane => Worked(lane).Spans));
        for (var step = _axis.Step(least); ; step = _axis.Step(step + 1))
        {
            var cuts = _axis.Cuts(whole, step);
            var bands = cuts.Zip(cuts.Skip(1), (start, end) => new Interval(start, end))
                .Where(band => work.Between(band.Start, band.End) > 0)
                .ToList();
            if (bands.Count <= most)
            {
                return bands;
            }
        }
    }

    /// <summary>A machine's work and changeovers without their pauses, and the first minute of each step.</summary>
    private static OpenTime Worked(Lane lane) => new(
        new OpenTime(lane.Bars.SelectMany(bar => new[] { bar.Span, bar.Changeover ?? bar.Span }))
            .Without([.. lane.Closed, .. lane.Down]).Spans
            .Concat(lane.Bars.Select(bar => bar.Span with { End = Math.Max(bar.Span.Start, 0) + 1 })));

    private IEnumerable<Figure> Draw(string caption, Interval span, bool isDetailed)
    {
        var pages = Math.Ceiling(_timeline.Lanes.Length / (isDetailed ? 30.0 : 50.0));
        return _timeline.Lanes.Chunk((int)Math.Ceiling(_timeline.Lanes.Length / pages))
            .Select(lanes => new Band(report, span, lanes, _gutter, isDetailed))
            .Select((band, i) => new Figure(i == 0 ? caption : "", Figure.FullWidth, band.Height, band.Draw));
    }

    private string Caption(Interval band)
    {
        const string Date = "dddd d MMMM yyyy";
        var (first, last) = (_axis.Label(band.Start, Date), _axis.Label(band.End - 1, Date));
        return report.Result.PlainTimes ? $"From {first} to {Report.Say(band.End)}"
            : first != last ? $"{first} to {last}"
            : band.Length > TimeAxis.Day * 0.9 ? first
            : $"{first}, {_axis.Label(band.Start, "HH:mm")} to {_axis.Label(band.End, "HH:mm")}";
    }

    private double Median(Func<Bar, double> measure) => _bars.Select(measure).Order().ElementAt(_bars.Count / 2);
}
