using Moo.Scheduling.Factories;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>Settles which orders of a flow shop can be planned, and proves it with a first sequence.</summary>
internal sealed class LineAdmission : Admission
{
    /// <exception cref="Preferences.InvalidInputException">Pins contradict each other or the plant.</exception>
    public LineAdmission(ShopState state)
        : base(state) => Settle();

    public Queueing Queueing { get; private set; } = null!;

    public int[] FirstSequence { get; private set; } = [];

    protected override bool TryPlan()
    {
        var usher = new Usher(Queueing = new(Factory));
        FirstSequence = usher.Arrange(Carryover.Of(Factory.Shop.Open, State.Problem.Previous.OrNone()))!;
        return AllFit(usher.Stranded) && AllKept(new PinConflicts(Factory).OutOfSequence(usher.Missed.Distinct()));
    }
}
