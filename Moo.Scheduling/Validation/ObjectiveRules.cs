using Moo.Preferences;

namespace Moo.Scheduling.Validation;

internal static class ObjectiveRules
{
    public static IEnumerable<Fault> Broken(Problem problem)
    {
        var (objectives, names) = (problem.Objectives.OrNone(), new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        if (objectives.Length > Limits.Objectives)
        {
            yield return new("objectives", $"Name at most {Limits.Objectives} objectives.");
        }

        for (var i = 0; i < objectives.Length; i++)
        {
            var name = objectives[i].Name;
            var message = string.IsNullOrWhiteSpace(name) ? "An objective needs a name."
                : !names.Add(name) ? $"{Spelling.Quote(name)} is named twice. Keep one."
                : Misfit(objectives[i], problem);
            if (message is not null)
            {
                yield return new($"objectives[{i}]", message);
            }
        }
    }

    private static string? Misfit(IObjective objective, Problem problem) => objective switch
    {
        _ when problem.Plant.Kind == PlantKind.Layout && ObjectiveNames.Of(problem) is var flows =>
            flows.Find(objective.Name) is null ? flows.Unknown(objective.Name) : null,
        Flow => $"{Spelling.Quote(objective.Name)} is a flow, and only a layout has those. Remove it.",
        TwinObjective twin when !Fits(twin.Twin, problem) =>
            $"{Spelling.Quote(twin.Name)} came with a flow shop of other orders. Join the two again.",
        _ => null,
    };

    private static bool Fits(LineTimes twin, Problem problem) =>
        problem.Plant.Kind == PlantKind.FlowShop && twin.Orders.Select(order => order.Id).ToHashSet()
            .IsSupersetOf(problem.Orders.OrNone().Where(order => !order.Cancelled).Select(order => order.Id));
}
