namespace Moo.Scheduling;

/// <summary>The plain definition of <see cref="Objective.PlanChanges"/>.</summary>
internal static class PlanDifference
{
    public static double Of(IScheduleView schedule)
    {
        var before = schedule.Previous.OrderBy(planned => planned.Start)
            .Select(planned => ((planned.Order, planned.Step), planned.Machine));
        var after =
            from order in schedule.Orders.Index()
            from step in schedule.Steps(order.Index).Index()
            let place = schedule.Placement(order.Index, step.Index)
            orderby place.Start
            select ((order.Item.Id, step.Item.Id), schedule.Machines[place.Machine].Id);
        return Count([.. before], [.. after]);
    }

    /// <summary>Compares two plans, each a list of steps and their machines by start.</summary>
    public static int Count<TStep>(
        List<(TStep Step, string Machine)> before, List<(TStep Step, string Machine)> after) =>
        Places(before, after).Except(Places(after, before)).Count();

    private static IEnumerable<(TStep Step, string Machine, TStep? Predecessor)> Places<TStep>(
        List<(TStep Step, string Machine)> plan, List<(TStep Step, string Machine)> other)
    {
        var common = other.Select(entry => entry.Step).ToHashSet();
        var last = new Dictionary<string, TStep>();
        foreach (var (step, machine) in plan.Where(entry => common.Contains(entry.Step)))
        {
            yield return (step, machine, last.GetValueOrDefault(machine));
            last[machine] = step;
        }
    }
}
