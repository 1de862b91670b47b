using Moo.Integration.Reports.Charts;
using Moo.Integration.Reports.Tables;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Integration.Reports.Html;

/// <summary>The HTML report: first what needs a decision, then the plan, then the lists.</summary>
internal sealed class Page(Report report, Markup html)
{
    private readonly Result _result = report.Result;
    private readonly HtmlTables _tables = new(html);

    public void Write()
    {
        WriteHead();
        html.Line($"<header><h1>{report.Title}</h1><p>{report.Subtitle}</p>");
        KeyFigures.Write(report, html);
        html.Line($"</header><main>");
        Ranking.Write(report, html);
        if (report.IsSchedule)
        {
            WriteSchedule(new(report));
        }
        else
        {
            WriteChoice();
        }

        html.Line($"</main><footer>{ResultTables.Search(report)} Written by Moo.</footer></body></html>");
    }

    private void WriteHead()
    {
        html.Line($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{report.Title}: {report.Noun} of rank {report.Solution.Rank}</title>
            """);
        PageStyle.Write(html);
        html.Line($"""</head><body><svg class="shared" width="0" height="0" aria-hidden="true">""");
        ChartStyle.Write(html);
        html.Line($"</svg>");
    }

    private void WriteSchedule(PlanTables plan)
    {
        var figures = Figure.Of(report);
        WriteFront();
        WriteFigures("Gantt chart", "chart scroll", figures.Where(figure => !figure.IsZoomed));
        _tables.Write(plan.Unscheduled() with { Title = "Orders that cannot be planned" });
        _tables.Write(plan.LateOrders());
        WriteNotes();
        _tables.Write(plan.Machines() with { Title = "Machine loads" });
        if (figures.Exists(figure => figure.IsZoomed))
        {
            WriteFigures("The plan in detail", "chart scroll", [figures[0], .. figures.Where(each => each.IsZoomed)]);
        }

        var orders = plan.Orders();
        _tables.Write(new("All orders", orders.Rows, orders.Columns.RemoveAll(column => column.Heading == "Why")));
    }

    private void WriteChoice()
    {
        WriteFront();
        WriteNotes();
        if (_result.Kind == PlantKind.Layout)
        {
            WriteFigures("Floor plan", "chart scroll", Figure.Of(report));
            _tables.Write(ResultTables.Layout(report) with { Title = "Facilities" });
        }
        else
        {
            _tables.Write(ResultTables.Variables(report.Solution));
        }
    }

    private void WriteNotes() => _tables.Write(Table.Of<string>("Notes", _result.Notes, ("Note", note => note)));

    private void WriteFront()
    {
        if (_result.Objectives.Length > 1 && _result.Front.Length > 1)
        {
            var lead = $"Each dot is a {report.Noun} that none of the others beats outright. Numbers are ranks."
                + (_result.Objectives.All(objective => objective.Direction == Direction.Minimize)
                    ? " Lower and further left is better."
                    : "")
                + (_result.Objectives.Length > FrontPlot.MostObjectives ? " The first five objectives are shown." : "");
            WriteFigures("Trade-offs", "front", new FrontPlot(report).Figures(), lead);
        }
    }

    private void WriteFigures(string title, string style, IEnumerable<Figure> figures, string? lead = null)
    {
        html.Line($"<section><h2>{title}</h2>");
        if (lead is not null)
        {
            html.Line($"<p>{lead}</p>");
        }

        html.Line($"""<div class="{style}">""");
        foreach (var (caption, width, height, draw) in figures)
        {
            html.Line($"<figure>");
            if (caption != "")
            {
                html.Line($"<figcaption>{caption}</figcaption>");
            }

            html.Line($"""
                <svg width="{width}" height="{height}" viewBox="0 0 {width} {height}" aria-label="{title}">
                """);
            draw(html);
            html.Line($"</svg></figure>");
        }

        html.Line($"</div></section>");
    }
}
