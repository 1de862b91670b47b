using OxyPlot;
using OxyPlot.Series;

namespace Moo.Studies.Plots;

/// <summary>How the engine at an index is drawn. Its marker alone tells it apart; colour only helps.</summary>
internal sealed class Look(int index)
{
    private const int MostMarkers = 12;

    // Okabe and Ito's colours for the colour-blind, without their pale yellow.
    private static readonly string[] Colours =
        ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#000000", "#E69F00", "#56B4E9"];

    private static readonly LineStyle[] Dashes =
        [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot, LineStyle.DashDot, LineStyle.LongDash, LineStyle.DashDotDot];

    // Each is used hollow and filled, in two sizes: enough for the most engines of a study.
    private static readonly ScreenPoint[][] Shapes =
    [
        Polygon(16, 0), Polygon(3, -90), Polygon(4, 45), Polygon(3, 90),
        Polygon(4, 0), Polygon(10, -90, dent: 0.4), Polygon(3, 180), Polygon(3, 0),
    ];

    private OxyColor Colour => OxyColor.Parse(Colours[index % Colours.Length]);

    private LineStyle Dash => Dashes[index % Dashes.Length];

    public LineSeries Points(string name, IEnumerable<DataPoint> points) => new()
    {
        Title = Panel.Label(name),
        Color = OxyColors.Transparent,
        LineStyle = LineStyle.None,
        MarkerType = MarkerType.Custom,
        MarkerOutline = Shapes[index % Shapes.Length],
        MarkerStroke = Colour,
        MarkerFill = index / Shapes.Length % 2 == 0 ? OxyColors.Transparent : Colour,
        MarkerSize = index < 2 * Shapes.Length ? 4.5 : 7.5,
        ItemsSource = points.ToArray(),
    };

    /// <summary>A line that goes across from each corner, and then up or down to the next.</summary>
    /// <remarks>The plotter's own series of steps loses its dashes.</remarks>
    public LineSeries Steps(string? title, LineStyle style, DataPoint[] corners) => new()
    {
        Title = title,
        Color = Colour,
        LineStyle = style,
        StrokeThickness = 1.5,
        EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        ItemsSource = corners.Zip(corners[1..], (from, to) => new[] { new(to.X, from.Y), to })
            .SelectMany(step => step).Prepend(corners[0]).ToArray(),
    };

    /// <summary>Draws steps in the engine's dashes, with its marker on a few corners.</summary>
    public void AddMarkedSteps(PlotModel panel, string name, DataPoint[] corners)
    {
        // The ends only lead to the edges. Gaps between the markers keep the legend's line from joining them.
        var inner = corners[1..^1];
        var marked = inner.Where((_, i) => i % (1 + (inner.Length / MostMarkers)) == 0);
        var markers = Points(name, marked.SelectMany(corner => new[] { corner, DataPoint.Undefined }));
        (markers.LineStyle, markers.Color, markers.StrokeThickness) = (Dash, Colour, 1.5);
        panel.Series.Add(Steps(null, Dash, corners));
        panel.Series.Add(markers);
    }

    private static ScreenPoint[] Polygon(int corners, double degrees, double dent = 1) =>
    [
        .. from corner in Enumerable.Range(0, corners)
           let angle = double.DegreesToRadians(degrees + (360.0 * corner / corners))
           let radius = corner % 2 == 0 ? 1 : dent
           select new ScreenPoint(radius * Math.Cos(angle), radius * Math.Sin(angle)),
    ];
}
