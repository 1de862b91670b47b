using Moo.Preferences;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Checking;

/// <summary>A flow shop's rules: one sequence on all machines, which respects what has begun or is frozen.</summary>
internal static class LineConstraints
{
    public static IEnumerable<Fault> Broken(ClaimedSchedule schedule)
    {
        if (schedule.State.Plant.Kind != PlantKind.FlowShop)
        {
            return [];
        }

        var neighbours = schedule.Neighbours.ToList();
        var turns = Precedence.Turns(schedule.Sequence);
        var overtaking = neighbours.FindAll(pair => turns[pair.First.Order.Id] > turns[pair.Second.Order.Id]);
        return overtaking.Count > 0
            ? overtaking.Select(pair => Overtakes(pair.First, pair.Second))
            : AgainstRightOfWay(schedule, neighbours.ConvertAll(pair => (pair.First.Order.Id, pair.Second.Order.Id)));
    }

    private static Fault Overtakes(Claim claim, Claim next) => claim.Fault(
        $"goes before order {Spelling.Quote(next.Order.Id)} on {Spelling.Quote(claim.Operation.Machine)}, "
        + "but a flow shop has one sequence, and the other machines' differs.");

    /// <summary>
    /// Where the machines' sequences and the rights form a circle, one of its links is found backwards.
    /// </summary>
    private static IEnumerable<Fault> AgainstRightOfWay(ClaimedSchedule schedule, List<(string, string)> neighbours)
    {
        var rights = RightOfWay.Of(schedule.State, schedule.Open);
        if (rights.Count == 0)
        {
            return [];
        }

        var orders = schedule.Open.Select(order => order.Id).ToList();
        var turns = Precedence.Turns(Precedence.Sort(orders, rights.Concat(neighbours)));
        bool IsBackwards((string First, string Second) link) => turns[link.First] > turns[link.Second];
        return rights.Where(IsBackwards)
            .Concat(neighbours.Where(IsBackwards).Select(pair => (First: pair.Item2, Second: pair.Item1)))
            .Distinct()
            .Select(link => new Fault(
                "operations",
                $"Order {Spelling.Quote(link.First)} must stay ahead of order {Spelling.Quote(link.Second)}, "
                + "because of the work that has begun or is in the freeze window."));
    }
}
