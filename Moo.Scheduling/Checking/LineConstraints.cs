using Moo.Preferences;

namespace Moo.Scheduling.Checking;

/// <summary>A flow shop's rules: one sequence on all machines, headed by what has begun or is frozen.</summary>
internal static class LineConstraints
{
    public static IEnumerable<Fault> Broken(ClaimedSchedule schedule)
    {
        if (schedule.State.Plant.Kind != PlantKind.FlowShop)
        {
            yield break;
        }

        var turns = Turns(schedule.Sequence);
        var lead = Turns(schedule.State.Lead);
        foreach (var (claim, next) in schedule.Lanes.SelectMany(lane => lane.Zip(lane.Skip(1))))
        {
            var cause = lead.GetValueOrDefault(
                claim.Order.Id, int.MaxValue) > lead.GetValueOrDefault(next.Order.Id, int.MaxValue)
                ? "that order is further down the line or in the freeze window, and must keep its place"
                : turns[claim.Order.Id] > turns[next.Order.Id] ? "a flow shop has one sequence, and another machine's differs"
                : null;
            if (cause is not null)
            {
                yield return claim.Fault(
                    $"goes before order {Spelling.Quote(next.Order.Id)} on {Spelling.Quote(claim.Operation.Machine)}, but {cause}.");
            }
        }
    }

    private static Dictionary<string, int> Turns(List<string> sequence) =>
        sequence.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
}
