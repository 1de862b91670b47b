namespace Moo.Integration.Reports.Charts;

/// <summary>Stacks a solution's figures under a heading, as one picture.</summary>
internal static class SvgFile
{
    private const double Margin = 24;
    private const double Heading = 68;

    public static void Write(Report report, Markup svg)
    {
        var figures = Figure.Of(report);
        var width = figures.Max(figure => figure.Width) + (2 * Margin);
        var height = Margin + Heading + figures.Sum(figure => Above(figure) + figure.Height) + Margin;
        var values = report.Result.Objectives.Zip(
            report.Solution.Values, (of, value) => $"{HumanUnits.Title(of)}: {HumanUnits.Value(of, value)}");
        var unscheduled = report.Result.Unscheduled.Length;
        var summary = string.Join(
            "  ·  ", unscheduled == 0 ? values : values.Prepend($"{Report.Count(unscheduled, "order")} not planned"));

        svg.Line($"""<?xml version="1.0" encoding="utf-8"?>""");
        svg.Line($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">
            <title>{report.Title}</title>
            <desc>{report.Subtitle}</desc>
            """);
        ChartStyle.Write(svg);
        svg.Line($"""
            <rect width="{width}" height="{height}" fill="#fff"/>
            <g transform="translate({Margin} {Margin})">
            <text class="title" y="18">{Lettering.Fit(report.Title, Figure.FullWidth, 24)}</text>
            <text class="name muted" y="40">{report.Subtitle}</text>
            <text class="name" y="58">{Lettering.Fit(summary, Figure.FullWidth, 12)}</text>
            """);
        var top = Heading;
        foreach (var figure in figures)
        {
            top += Above(figure);
            svg.Line($"""<g transform="translate(0 {top})">""");
            if (figure.Caption != "")
            {
                svg.Line($"""<text class="caption" y="-8">{Lettering.Fit(figure.Caption, figure.Width, 14)}</text>""");
            }

            figure.Draw(svg);
            svg.Line($"</g>");
            top += figure.Height;
        }

        svg.Line($"</g></svg>");
    }

    private static double Above(Figure figure) => figure.Caption == "" ? 8 : 40;
}
