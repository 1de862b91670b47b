using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Integration.Reports.Tables;

/// <summary>The tables that need no schedule.</summary>
internal static class ResultTables
{
    public static Table Ranking(Result result) => Table.Of<Solution>(
        "Summary",
        result.Solutions,
        [
            ("Rank", solution => solution.Rank),
            .. Values<Solution>(result, Heading, solution => solution.Values),
            ("Category", solution => solution.Category),
            ("Why", solution => HumanUnits.Retell(solution.Why)),
        ]);

    public static Table Front(Result result) =>
        Table.Of("Trade-offs", result.Front, Values<ImmutableArray<double>>(result, Heading, point => point));

    /// <summary>Where each facility stands.</summary>
    public static Table Layout(Report report)
    {
        var (facilities, locations) = (report.Problem.Plant.Facilities(), report.Problem.Plant.Layout!.Locations);
        return Table.Of<(Facility Facility, Location Location)>(
            "Layout",
            [.. facilities.Zip(report.Solution.Assignment.Select(at => locations[at - 1]))],
            ("Facility", placed => placed.Facility.Id),
            ("Location", placed => placed.Location.Id),
            ("X", placed => placed.Location.X),
            ("Y", placed => placed.Location.Y),
            ("State", placed => placed.Facility.Location is null ? null : "fixed"));
    }

    /// <summary>A row for each solution of a problem without a plant, with its values and its variables.</summary>
    public static Table Solutions(Result result) => Table.Of<Solution>(
        "Solutions",
        result.Solutions,
        [
            ("rank", solution => solution.Rank),
            .. Values<Solution>(result, objective => objective.Name, solution => solution.Values),
            .. Enumerable.Range(0, result.Best.Variables.Length + result.Best.Permutation.Length)
                .Select(i => (NameAt(i), (Func<Solution, object?>)(solution => VariableAt(solution, i)))),
        ]);

    /// <summary>A row for each variable of one solution: they may outnumber a sheet's columns.</summary>
    public static Table Variables(Solution solution) => new(
        "Variables",
        solution.Variables.Length + solution.Permutation.Length,
        [new("Variable", NameAt), new("Value", i => VariableAt(solution, i))]);

    /// <summary>What the report shows and how it was found, and then the result's notes.</summary>
    public static Table Notes(Report report) =>
        Table.Of<string>("Notes", [$"{report.Subtitle}.", Search(report), .. report.Result.Notes], ("Notes", n => n));

    public static string Search(Report report)
    {
        var result = report.Result;
        return $"The engine {result.Engine} found {Report.Count(result.Front.Length, "trade-off")} in "
            + $"{Report.Count(result.Evaluations, "evaluation")}"
            + (result.Proven ? ", and no better one exists."
                : result.StopReason == StopReason.Cancelled ? ", until it was interrupted."
                : ". Better ones may exist.");
    }

    private static IEnumerable<(string, Func<T, object?>)> Values<T>(
        Result result, Func<Criterion, string> heading, Func<T, ImmutableArray<double>> values) =>
        result.Objectives.Select((objective, i) => (heading(objective), (Func<T, object?>)(item => values(item)[i])));

    private static string Heading(Criterion objective) =>
        HumanUnits.Title(objective) + (objective.Unit is { } unit ? $" ({unit})" : "");

    private static string NameAt(int index) => FormattableString.Invariant($"x{index + 1}");

    private static object VariableAt(Solution solution, int index) =>
        solution.Variables.IsEmpty ? solution.Permutation[index] : solution.Variables[index];
}
