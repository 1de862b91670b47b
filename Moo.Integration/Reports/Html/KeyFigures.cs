namespace Moo.Integration.Reports.Html;

/// <summary>The few figures at the head of a schedule's report.</summary>
internal static class KeyFigures
{
    public static void Write(Report report, Markup html)
    {
        if (!report.IsSchedule)
        {
            return;
        }

        html.Line($"<dl>");
        foreach (var (name, value, isAlert) in Of(report))
        {
            html.Line($"""<div class="{(isAlert ? "alert" : "")}"><dt>{name}</dt><dd>{value}</dd></div>""");
        }

        html.Line($"</dl>");
    }

    private static IEnumerable<(string Name, string Value, bool IsAlert)> Of(Report report)
    {
        var orders = report.Timeline.Orders;
        yield return ("Orders planned", Report.Say(orders.Length), false);
        if (orders.Any(order => order.Due is not null))
        {
            var late = orders.Count(order => order.IsLate);
            yield return ("Late", late == 0 ? "None" : Report.Say(late), late > 0);
        }

        if (!report.Result.Unscheduled.IsEmpty)
        {
            yield return ("Cannot be planned", Report.Say(report.Result.Unscheduled.Length), true);
        }

        var operations = report.Solution.Operations;
        yield return ("Operations", Report.Say(operations.Length), false);
        if (operations.Count(operation => operation.Changeover is not null) is > 0 and var changeovers)
        {
            yield return ("Changeovers", Report.Say(changeovers), false);
        }

        if (!orders.IsEmpty)
        {
            yield return ("All complete", Report.Say(report.Time(orders.Max(order => order.Completion))), false);
        }
    }
}
