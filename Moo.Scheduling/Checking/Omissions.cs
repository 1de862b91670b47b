using Moo.Preferences;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Checking;

/// <summary>Checks the orders that a result lists as unscheduled.</summary>
internal static class Omissions
{
    /// <summary>Finds those that are not open, and those that plainly fit after all the work that is planned.</summary>
    public static IEnumerable<Fault> Wrong(
        ShopState state, IReadOnlyList<string> leftOut, IReadOnlyList<Operation> operations)
    {
        if (leftOut.Count == 0)
        {
            return [];
        }

        var end = operations.Select(operation => state.Minute(operation.End)).Append(0).Max();
        var afterwards = new EmptyShop(state, new(state, Calendars.Farthest), withChangeovers: true, from: end);
        var fortnight = new Calendars(state, horizon: 14 * 24 * 60);
        return leftOut
            .Select((id, i) => (Path: $"unscheduled[{i}]", Message: Objection(state, afterwards, fortnight, id)))
            .Where(entry => entry.Message is not null)
            .Select(entry => new Fault(entry.Path, entry.Message!));
    }

    private static string? Objection(ShopState state, EmptyShop afterwards, Calendars fortnight, string id)
    {
        if (!state.OrderIndex.TryGetValue(id, out var index))
        {
            return $"There is no open order {Spelling.Quote(id)}.";
        }

        var machines = state.Orders[index].Steps
            .SelectMany(step => step.Options)
            .Select(option => state.MachineIndex[option.Machine]);
        var couldRunOut = state.Orders[index].After.Length > 0
            || machines.Any(machine =>
                state.Machines[machine].LostFrom is not null || NeverChangesOver(state, fortnight, machine));
        return afterwards.Completion(id) is null || couldRunOut
            ? null
            : $"Order {Spelling.Quote(id)} can be planned, if only after all the others.";
    }

    private static bool NeverChangesOver(ShopState state, Calendars fortnight, int machine) =>
        state.Plant.Machines[machine].ChangeoverCrew is { } crew
        && fortnight.Open(machine, crew).Spans.IsEmpty;
}
