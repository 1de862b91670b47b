using Moo.Scheduling;

namespace Moo.Integration.Web.Views;

/// <summary>What differs between two schedules of the same orders. Times are minutes from now.</summary>
/// <param name="From">The rank of the schedule that is compared with.</param>
/// <param name="Operations">Each operation that differs, by its start.</param>
/// <param name="Orders">Each order whose completion differs.</param>
internal sealed record PlanChanges(
    int From, ImmutableArray<PlanChanges.OfOperation> Operations, ImmutableArray<PlanChanges.OfOrder> Orders)
{
    /// <summary>The weightiest thing that differs for an operation.</summary>
    public enum Kind
    {
        Machine,

        /// <summary>It follows another operation on the same machine.</summary>
        Sequence,
        Time,
    }

    public static PlanChanges Between(Solution before, Solution after, DateTimeOffset now)
    {
        var (was, done) = (Places(before, now), before.Orders.ToDictionary(outcome => outcome.Order));
        var operations =
            from entry in Places(after, now)
            let old = was[entry.Key]
            where old != entry.Value
            let kind = old.Place.Machine != entry.Value.Place.Machine ? Kind.Machine
                : old.Ahead != entry.Value.Ahead ? Kind.Sequence
                : Kind.Time
            select new OfOperation(entry.Key.Order, entry.Key.Step, kind, old.Place, entry.Value.Place);
        var orders =
            from outcome in after.Orders
            let old = done[outcome.Order]
            where old.Completion != outcome.Completion
            select new OfOrder(outcome.Order, FinishOf(old, now), FinishOf(outcome, now));
        return new(before.Rank, [.. operations], [.. orders]);
    }

    private static OrderedDictionary<(string Order, string Step), (Place Place, (string, string) Ahead)> Places(
        Solution solution, DateTimeOffset now)
    {
        var last = new Dictionary<string, (string, string)>();
        var places = new OrderedDictionary<(string Order, string Step), (Place, (string, string))>();
        foreach (var (order, step, machine, start, end) in solution.Operations)
        {
            var place = new Place(machine, Minutes.Nearest(start, now), Minutes.Nearest(end, now));
            places[(order, step)] = (place, last.GetValueOrDefault(machine));
            last[machine] = (order, step);
        }

        return places;
    }

    private static Finish FinishOf(OrderOutcome outcome, DateTimeOffset now) =>
        new(Minutes.Nearest(outcome.Completion, now), (long?)outcome.Lateness?.TotalMinutes);

    public sealed record Place(string Machine, long Start, long End);

    public sealed record Finish(long Completion, long? Lateness);

    public sealed record OfOperation(string Order, string Step, Kind Change, Place Before, Place After);

    public sealed record OfOrder(string Order, Finish Before, Finish After);
}
