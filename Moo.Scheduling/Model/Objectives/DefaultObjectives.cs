namespace Moo.Scheduling;

/// <summary>Picks objectives for a problem that names none.</summary>
internal static class DefaultObjectives
{
    private const int Enough = 3;

    public static ImmutableArray<IObjective> For(Problem problem)
    {
        if (Only(problem) is { } only)
        {
            return only;
        }

        var named = (problem.Preference?.CriterionNames() ?? []).Select(Objective.Find).OfType<Objective>().ToList();
        var hasLateness = named.Exists(objective => objective.Measure.IsAboutLateness());
        var others = Meaningful(problem).Where(objective => !(hasLateness && objective.Measure.IsAboutLateness()));
        return [.. named.Union(others).Take(Math.Max(Enough, named.Count))];
    }

    /// <summary>All the objectives of a problem that has no schedule; null if it has one.</summary>
    public static ImmutableArray<IObjective>? Only(Problem problem) =>
        problem.Own?.Objectives ?? (problem.Plant.Kind == PlantKind.Layout ? [.. problem.Plant.Flows()] : null);

    private static IEnumerable<Objective> Meaningful(Problem problem)
    {
        var dated = problem.Orders.Where(order => order is { Cancelled: false, Due: not null }).ToList();
        if (dated.Count > 0)
        {
            var equal = dated.TrueForAll(order => order.Priority == dated[0].Priority);
            yield return equal ? Objective.TotalTardiness : Objective.WeightedTardiness;
        }

        // The service always has a previous plan but for its first, and its objectives must not change with that.
        if (!problem.Previous.IsDefaultOrEmpty && !problem.IsLive)
        {
            yield return Objective.PlanChanges;
        }

        var changing = problem.Plant.Machines.Where(machine =>
            machine.Changeovers.OrNone().Any(rule => rule.Minutes > 0));
        if (changing.Any())
        {
            yield return Objective.ChangeoverTime;
        }

        yield return Objective.Makespan;

        // A flow shop has no choice of machines, so only its changeovers can differ in cost.
        var priced = problem.Plant.Kind == PlantKind.FlowShop ? changing : problem.Plant.Machines;
        if (priced.Any(machine => machine.CostPerHour > 0))
        {
            yield return Objective.Cost;
        }
        else if (dated.Count == 0)
        {
            yield return Objective.TotalFlowTime;
        }
    }
}
