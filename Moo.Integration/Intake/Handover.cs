using Moo.Scheduling;
using Moo.Scheduling.Situation;

namespace Moo.Integration.Intake;

/// <summary>
/// What must outlive a change of plant. Events are read against the routings, so a new plant could reopen a finished
/// order, or forget the step that a machine is running.
/// </summary>
internal sealed class Handover(Problem before, DateTimeOffset now)
{
    private readonly ShopState _state = new(before, now);

    public ImmutableDictionary<string, DateTimeOffset> Completed() =>
        before.Completed.SetItems(
            from order in before.Orders
            let minute = _state.Completion(order.Id)
            where minute is not null
            select KeyValuePair.Create(order.Id, _state.At(minute.Value)));

    public ImmutableDictionary<string, LastUse> LastUses()
    {
        var ends = _state.Running(new(_state, Calendars.Year))
            .ToDictionary(entry => entry.Step.Machine, entry => entry.End);
        return ImmutableDictionary.CreateRange(
            from machine in before.Plant.Machines.Index()
            let last = _state.LastUseOf(machine.Item.Id)
            where last is not null
            let until = ends.TryGetValue(machine.Index, out var end)
                ? _state.At(Math.Min(end, Calendars.Year))
                : last.Until
            select KeyValuePair.Create(machine.Item.Id, last with { Until = until }));
    }
}
