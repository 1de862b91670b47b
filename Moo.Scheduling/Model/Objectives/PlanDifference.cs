using Entry = ((string Order, string Step) Key, string Machine);

namespace Moo.Scheduling;

/// <summary>The plain definition of <see cref="Objective.PlanChanges"/>.</summary>
internal static class PlanDifference
{
    public static double Of(IScheduleView schedule)
    {
        Entry[] before =
            [.. schedule.Previous.OrderBy(old => old.Start).Select(old => ((old.Order, old.Step), old.Machine))];
        Entry[] after =
        [
            .. from order in schedule.Orders.Index()
               from step in schedule.Steps(order.Index).Index()
               let place = schedule.Placement(order.Index, step.Index)
               orderby place.Start
               select ((order.Item.Id, step.Item.Id), schedule.Machines[place.Machine].Id),
        ];
        return Places(before, after).Except(Places(after, before)).Count();
    }

    /// <summary>
    /// The steps of a plan that another has too, each with its predecessor among them on its machine.
    /// </summary>
    private static IEnumerable<(Entry Step, Entry Predecessor)> Places(Entry[] plan, Entry[] other)
    {
        var common = other.Select(entry => entry.Key).ToHashSet();
        return plan.Where(entry => common.Contains(entry.Key))
            .GroupBy(entry => entry.Machine)
            .SelectMany(lane => lane.Zip(lane.Prepend(default)));
    }
}
