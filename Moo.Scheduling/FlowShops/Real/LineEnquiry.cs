using Moo.Scheduling.Factories.Promising;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>Fits one more order into a flow shop's sequence as early as it can, by trying every place.</summary>
internal static class LineEnquiry
{
    /// <summary>The schedule with the earliest completion; empty if there is none.</summary>
    public static ImmutableArray<Operation> Earliest(
        Question question, LineAdmission without, ImmutableArray<Operation> plan)
    {
        var space = new RealLineSpace(without);
        var (sequence, conveyor) = (space.Repair(plan), new Conveyor(question.Factory));
        var (deadlines, order) = (question.Deadlines(plan, space.View(sequence)), sequence.Length);
        var (best, soonest) = ((int[]?)null, int.MaxValue);
        for (var place = new Usher(without.Factory).Lead.Length; place <= sequence.Length; place++)
        {
            if (conveyor.Adopt(sequence.AsSpan(0, place)) && conveyor.TryPush(order)
                && conveyor.Completion(order) < soonest
                && sequence.Skip(place)
                    .All(next => conveyor.TryPush(next) && conveyor.Completion(next) <= deadlines[next]))
            {
                (best, soonest) = ([.. conveyor.Orders], conveyor.Completion(order));
            }
        }

        return best is not null && conveyor.Adopt(best) ? new ConveyorView(question.Factory, conveyor).Describe() : [];
    }
}
