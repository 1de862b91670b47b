using Moo.Scheduling.Factories.Promising;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>Fits one more order into a flow shop's sequence as early as it can, by trying each place.</summary>
internal sealed class LineEnquiry
{
    /// <summary>How many nodes it times in all before it settles for the best so far.</summary>
    private const long MostWork = 40_000_000;

    private readonly Question _question;
    private readonly Conveyor _conveyor;
    private readonly int[] _sequence;
    private readonly int[] _deadlines;

    public LineEnquiry(Question question, LineAdmission without, ImmutableArray<Operation> plan)
    {
        var space = new RealLineSpace(without);
        (_question, _conveyor, _sequence) = (question, new(new(question.Factory)), space.Repair(plan));
        _deadlines = question.Deadlines(plan, space.View(_sequence));
    }

    /// <summary>The schedule with the earliest completion; empty if there is none.</summary>
    public ImmutableArray<Operation> Earliest()
    {
        var (order, best, soonest) = (_sequence.Length, (int[]?)null, int.MaxValue);

        // The last place delays no other order, so there is an answer however soon the work runs out.
        foreach (var place in Enumerable.Range(0, order).Prepend(order).TakeWhile(_ => _conveyor.Timed < MostWork))
        {
            if (_conveyor.Adopt(_sequence.AsSpan(0, place)) && _conveyor.TryPush(order)
                && _conveyor.Completion(order) < soonest && _sequence.Skip(place).All(IsInTime))
            {
                (best, soonest) = ([.. _conveyor.Orders], _conveyor.Completion(order));
            }
        }

        return best is not null && _conveyor.Adopt(best)
            ? new ConveyorView(_question.Factory, _conveyor).Describe()
            : [];
    }

    private bool IsInTime(int next) => _conveyor.TryPush(next) && _conveyor.Completion(next) <= _deadlines[next];
}
