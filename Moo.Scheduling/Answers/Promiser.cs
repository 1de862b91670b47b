using Moo.Preferences;
using Moo.Scheduling.Checking;
using Moo.Scheduling.Factories;
using Moo.Scheduling.Factories.Promising;

namespace Moo.Scheduling;

/// <summary>Gives promise dates.</summary>
public static class Promiser
{
    /// <summary>
    /// Finds the earliest completion of a possible order that makes no other order later than its due date, or than it
    /// is in the plan if that is later. The plan's operations only shift: they keep their machines, their sequence and
    /// their turns with crews.
    /// </summary>
    /// <remarks>
    /// The date can always be kept. In a large plan the search is cut short after about a second, so an earlier one may
    /// exist. Nothing is stored: to take the order, add it to the problem.
    /// </remarks>
    /// <param name="problem">The problem without the order, with the <see cref="Problem.Now"/> of the question.</param>
    /// <param name="plan">A schedule of it. One that has fallen behind is repaired first.</param>
    /// <param name="order">The possible order.</param>
    /// <exception cref="InvalidInputException">The problem or the order has faults.</exception>
    public static Promise Promise(Problem problem, ImmutableArray<Operation> plan, Order order)
    {
        var joined = problem with
        {
            Orders = [.. problem.Orders.OrNone(), order],
            Previous = problem.Previous.OrNone().RemoveAll(planned => planned.Order == order.Id),
        };
        Validator.Require(Validator.Validate(problem));
        Validator.Require(Validator.Validate(joined));
        var now = problem.Now ?? throw new InvalidInputException(new Fault("now", "Give the time of the question."));
        var (without, with) = (new Admission(new(problem, now)), new Admission(new(joined, now)));
        var leftOut = without.Unscheduled.Select(left => left.Order).ToHashSet();
        var reason = order.Cancelled
            ? "It is cancelled."
            : with.Unscheduled.FirstOrDefault(left => left.Order == order.Id && IsHopeless(with, order))?.Reason;
        if (reason is not null || order.After.OrNone().Any(leftOut.Contains))
        {
            return new(order.Id, null) { Reason = reason ?? "It comes after an order that cannot be planned." };
        }

        var enquiry = new Enquiry(without, with, plan, order.Id);
        if (enquiry.Earliest() is not { IsEmpty: false } operations)
        {
            return new(order.Id, null) { Reason = "There is no room for it without making another order late." };
        }

        var schedule = new ClaimedSchedule(enquiry.State, operations, leftOut);
        Checker.Require(schedule, values: null);
        return new(
            order.Id, enquiry.State.At(schedule.Completion(schedule.OrderIndex[order.Id])))
        { Operations = operations };
    }

    private static bool IsHopeless(Admission admission, Order order) =>
        new Situation.EmptyShop(
            admission.State,
            admission.Calendars,
            withChangeovers: false).Completions[admission.State.OrderIndex[order.Id]] is null;
}
