using Moo.Scheduling.Answers;
using Moo.Scheduling.Checking;
using Moo.Scheduling.Factories;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Solving;

/// <summary>A problem whose solutions are schedules.</summary>
internal abstract class CompiledShop : Compiled
{
    protected CompiledShop(ShopState state, SolveOptions options)
        : base(state.Problem, state.Now, options) =>
        (State, Unscheduled, Notes) = (state, state.Problem.Misfits, [.. Notes, .. state.Assumptions]);

    /// <summary>The problem, as it is planned.</summary>
    public ShopState State { get; private set; }

    public HashSet<string> LeftOut => [.. Unscheduled.Select(left => left.Order)];

    /// <summary>Ways for the kernel to run a schedule's machines and sequence, with no needless waiting.</summary>
    public abstract IEnumerable<TradeOff> Retimed(ImmutableArray<Operation> operations);

    /// <summary>A schedule from outside the search, just as it is; null if it breaks a rule.</summary>
    public TradeOff? Adopt(ImmutableArray<Operation> operations)
    {
        var schedule = new ClaimedSchedule(State, operations, LeftOut);
        if (!Checker.Check(schedule, values: null).IsEmpty)
        {
            return null;
        }

        double[] values = [.. Objective.For(Problem).Select(objective => objective.Evaluate(schedule))];
        return new(values, () => Checked(operations, values));
    }

    /// <summary>The plan in force and the solutions to start from. Each is built by the worker that takes it.</summary>
    protected IEnumerable<(Func<ImmutableArray<Operation>> Operations, bool IsInForce)> EarlierPlans()
    {
        if (!Problem.Previous.IsDefaultOrEmpty)
        {
            yield return (() => Problem.Previous, true);
        }

        foreach (var solution in Options.StartFrom.OrNone())
        {
            yield return (() => solution.Operations, false);
        }
    }

    /// <summary>Takes over what an admission has left out or loosened.</summary>
    protected TAdmission Admitted<TAdmission>(TAdmission admission)
        where TAdmission : Admission
    {
        (State, Unscheduled) = (admission.State, [.. Unscheduled, .. admission.Unscheduled]);
        Notes = [.. Notes, .. admission.Notes];
        return admission;
    }

    protected TradeOff Describe<T>(IShopSpace<T> space, double[] values, T solution) =>
        new(values, () => Checked(space.Decode(solution), values));

    private Details Checked(ImmutableArray<Operation> operations, double[] values)
    {
        var schedule = new ClaimedSchedule(State, operations, LeftOut);
        Checker.Require(Checker.Check(schedule, values));
        return new()
        {
            Operations = operations,
            Machines = Outcomes.OfMachines(schedule),
            Orders = new(() => new Outcomes(schedule).OfOrders()),
            Sequence = [.. schedule.Sequence],
        };
    }
}
