using OxyPlot;

namespace Moo.Studies.Plots;

/// <summary>Rows of panels in one SVG.</summary>
internal sealed class Sheet(IReadOnlyList<PlotModel[]> rows)
{
    private const int PanelWidth = 560;
    private const int PlotHeight = 470;
    private const int LegendLine = 18;

    public void Write(Stream output)
    {
        var height = PlotHeight + (LegendLine * rows.Max(row => row.Max(LegendLines)));
        var width = PanelWidth * rows.Max(row => row.Length);
        using var svg = new SvgRenderContext(
            output, width, height * rows.Count, true, new TextRuler(), OxyColors.White, true);
        foreach (var (y, row) in rows.Index())
        {
            foreach (var (x, panel) in row.Index())
            {
                ((IPlotModel)panel).Update(true);
                ((IPlotModel)panel).Render(svg, new(x * PanelWidth, y * height, PanelWidth, height));
            }
        }

        svg.Complete();
        svg.Flush();
    }

    private static int LegendLines(PlotModel panel) => panel.Series.Count(series => series.Title is not null);
}
