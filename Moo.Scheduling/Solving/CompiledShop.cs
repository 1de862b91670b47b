using Moo.Scheduling.Answers;
using Moo.Scheduling.Checking;
using Moo.Scheduling.Factories;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Solving;

/// <summary>A problem whose solutions are schedules.</summary>
internal abstract class CompiledShop : Compiled
{
    private ShopState _state;

    protected CompiledShop(ShopState state, SolveOptions options)
        : base(state.Problem, state.Now, options) =>
        (_state, Unscheduled, Notes) = (state, state.Problem.Misfits, [.. Notes, .. state.Assumptions]);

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
        (_state, Unscheduled) = (admission.State, [.. Unscheduled, .. admission.Unscheduled]);
        Notes = [.. Notes, .. admission.Notes];
        return admission;
    }

    protected TradeOff Describe<T>(IShopSpace<T> space, double[] values, T solution) =>
        new(values, () => Checked(space.Decode(solution), values));

    private Details Checked(ImmutableArray<Operation> operations, double[] values)
    {
        var schedule = new ClaimedSchedule(_state, operations, Unscheduled.Select(left => left.Order).ToHashSet());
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
