namespace Moo.Integration.Reports.Charts;

/// <summary>A drawing that fits one printed page. An SVG file stacks figures, and an HTML report frames each.</summary>
/// <param name="Caption">What stands above it; it may be empty.</param>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
/// <param name="Draw">Writes its SVG elements, with the classes of <see cref="ChartStyle"/>.</param>
internal sealed record Figure(string Caption, double Width, double Height, Action<Markup> Draw)
{
    public const double FullWidth = 1200;

    /// <summary>Whether it enlarges a part of an overview.</summary>
    public bool IsZoomed { get; init; }

    /// <summary>A schedule's Gantt chart, or a layout's floor plans.</summary>
    public static List<Figure> Of(Report report) =>
        [.. report.IsSchedule ? new Gantt(report).Figures() : new FloorPlan(report).Figures()];
}
