using Moo.Integration.Reports.Tables;
using Moo.Scheduling;

namespace Moo.Integration.Reports.Html;

/// <summary>The best-ranked solutions side by side, and any others in a list below.</summary>
internal static class Ranking
{
    private const int MostAbreast = 5;

    public static void Write(Report report, Markup html)
    {
        var (result, shown) = (report.Result, report.Solution);
        List<Solution> abreast = [.. result.Solutions.Take(MostAbreast).Union([shown])];
        html.Line($"""
            <section><h2>Ranked {report.Noun}s</h2><div class="scroll"><table class="ranking">
            <thead><tr><th scope="col" style="width: 13em">Objective</th>
            """);
        foreach (var solution in abreast)
        {
            var remark = solution == shown && abreast.Count > 1 ? " (this report)" : "";
            html.Line($"""<th scope="col" class="{Style(solution)}">Rank {solution.Rank}{remark}</th>""");
        }

        html.Line($"</tr></thead><tbody>");
        foreach (var (i, objective) in result.Objectives.Index())
        {
            WriteRow("", HumanUnits.Title(objective), each => HumanUnits.Value(objective, each.Values[i]), each =>
                (each.Values[i] - shown.Values[i]) is not 0 and var more
                    ? (more > 0 ? "+" : "−") + HumanUnits.Value(objective, Math.Abs(more))
                    : "");
        }

        if (shown.Category is not null)
        {
            WriteRow("", "Category", each => Report.Say(each.Category), _ => "");
        }

        WriteRow("why", "Why", each => HumanUnits.Retell(each.Why), _ => "");
        html.Line($"</tbody></table></div></section>");
        new HtmlTables(html).Write(Further(result, [.. result.Solutions.Except(abreast)]));

        string Style(Solution solution) => solution == shown ? "this" : "";

        void WriteRow(string style, string heading, Func<Solution, string> text, Func<Solution, string> remark)
        {
            html.Line($"""<tr class="{style}"><th scope="row">{heading}</th>""");
            abreast.ForEach(each =>
                html.Line($"""<td class="{Style(each)}">{text(each)} <small>{remark(each)}</small></td>"""));
            html.Line($"</tr>");
        }
    }

    private static Table Further(Result result, List<Solution> rest) => new(
        "Further ranks",
        rest.Count,
        [
            new("Rank", row => rest[row].Rank),
            .. result.Objectives.Select((objective, i) =>
                new Column(HumanUnits.Title(objective), row => HumanUnits.Value(objective, rest[row].Values[i]))),
            new("Why", row => HumanUnits.Retell(rest[row].Why)),
        ]);
}
