using Moo.Preferences;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Checking;

/// <summary>Checks the parts of a saved solution that only say again what its others say. They may be absent.</summary>
internal static class Restatements
{
    public static IEnumerable<Fault> OfSequence(ImmutableArray<string> sequence, ClaimedSchedule schedule)
    {
        if (sequence.IsEmpty)
        {
            return [];
        }

        var turns = Precedence.Turns(sequence.Distinct());
        var agrees = sequence.Length == schedule.Orders.Length
            && schedule.Orders.All(order => turns.ContainsKey(order.Id))
            && schedule.Neighbours.All(pair => turns[pair.First.Order.Id] <= turns[pair.Second.Order.Id]);
        return agrees ? [] : [new("sequence", "It must list each planned order once, as the operations have them.")];
    }

    public static IEnumerable<Fault> OfFacilities(
        ImmutableArray<Facility> facilities, Site site, ImmutableArray<int> assignment) =>
        facilities.IsEmpty || !new ClaimedLayout(site, assignment).IsWhole
            || facilities.SequenceEqual(site.Placed(assignment))
            ? []
            : [new("facilities", "It must list each facility in turn, at the location that the assignment gives it.")];
}
