using Moo.Integration.Reports.Tables;

namespace Moo.Integration.Reports.Html;

/// <summary>Writes tables as sections of the HTML report.</summary>
internal sealed class HtmlTables(Markup html)
{
    private const int MostRows = 5000;
    private const int LongestUnbroken = 24;

    /// <summary>An empty table is left out.</summary>
    public void Write(Table whole)
    {
        if (whole.Rows == 0)
        {
            return;
        }

        var table = (whole with { Rows = Math.Min(whole.Rows, MostRows) }).Trimmed();
        html.Line($"<section><h2>{table.Title}</h2>");
        if (whole.Rows > table.Rows)
        {
            html.Line($"<p>The first {Report.Say(table.Rows)} of {Report.Say(whole.Rows)}. A workbook has all.</p>");
        }

        var columns = table.Columns.Select(each => (each.Heading, each.Cell, Style: Style(table, each))).ToList();
        html.Line($"""<div class="scroll"><table><thead><tr>""");
        columns.ForEach(column => html.Line($"""<th scope="col" class="{column.Style}">{column.Heading}</th>"""));
        html.Line($"</tr></thead><tbody>");
        for (var row = 0; row < table.Rows; row++)
        {
            html.Line($"<tr>");
            columns.ForEach(column => WriteCell(column.Cell(row), column.Style));
            html.Line($"</tr>");
        }

        html.Line($"</tbody></table></div></section>");
    }

    private static string Style(Table table, Column column) => table.CellsOf(column).First() switch
    {
        string => table.CellsOf(column).Any(text => ((string)text).Length > LongestUnbroken) ? "prose" : "short",
        DateTimeOffset => "short",
        _ => "number",
    };

    private void WriteCell(object? cell, string style)
    {
        if (cell is Share(var share))
        {
            html.Line($"""
                <td class="{style}">{Math.Round(100 * share)}%<span class="meter"><span
                  style="width: {100 * share}%"></span></span></td>
                """);
        }
        else
        {
            html.Line($"""<td class="{style}">{Report.Say(cell)}</td>""");
        }
    }
}
