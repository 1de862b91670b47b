using Moo.Scheduling.Factories.Annealing;
using Moo.Scheduling.Factories.Drafting;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Factories;

/// <summary>Settles which orders of a job shop can be planned, and proves it with a first plan for them.</summary>
internal sealed class FactoryAdmission : Admission
{
    /// <exception cref="Preferences.InvalidInputException">Pins contradict each other or the plant.</exception>
    public FactoryAdmission(ShopState state)
        : base(state) => Settle();

    /// <summary>The work that a draft is feasible around.</summary>
    public Draft Skeleton { get; private set; } = null!;

    /// <inheritdoc cref="Drafting.Skeleton.Light"/>
    public Draft? LightSkeleton { get; private set; }

    public Agenda FirstPlan { get; private set; } = null!;

    protected override bool TryPlan() => TrySkeleton() && TryDispatch();

    private bool TrySkeleton()
    {
        var previous = new Repair(Factory, State.Problem.Previous.OrNone());
        var skeleton = new Skeleton(Factory, State.Problem.Previous.IsDefaultOrEmpty ? null : previous.Sketch);
        if (!AllFit(skeleton.Outcome.Stranded))
        {
            return false;
        }

        var draft = skeleton.Outcome.Succeeded ? skeleton.Draft : Rescued(previous);
        (Skeleton, LightSkeleton) = (draft!, skeleton.Light());
        return draft is not null || AllKept(new PinConflicts(Factory).Missed(skeleton));
    }

    private Draft? Rescued(Repair previous) =>
        previous.WithLoosePins() is { } start && new Rescue(Factory).From(start) is { } line
            ? Draft.Of(Factory, line)
            : null;

    private bool TryDispatch()
    {
        var measure = (Objective.For(State.Problem)[0] as Objective)?.Measure ?? Measure.TotalTardiness;
        var foreman = new Foreman(Factory, Skeleton, new(Factory, measure) { Tolerance = double.PositiveInfinity });
        FirstPlan = foreman.Build()!;
        return AllFit(foreman.Stranded);
    }
}
