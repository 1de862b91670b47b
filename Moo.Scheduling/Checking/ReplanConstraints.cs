using Moo.Preferences;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Checking;

/// <summary>The rules of what is already decided: running work, pins and the freeze window.</summary>
internal sealed class ReplanConstraints(ClaimedSchedule schedule)
{
    private readonly ShopState _state = schedule.State;

    public IEnumerable<Fault> Broken() =>
        schedule.All.Select(claim => claim.IsRunning ? AsStarted(claim) : AsPinned(claim) ?? OnFrozenMachine(claim))
            .OfType<Fault>()
            .Concat(schedule.Lanes.SelectMany(InFrozenSequence));

    private Fault? AsStarted(Claim claim)
    {
        var running = claim.Order.Running!;
        if (claim.Machine != running.Machine || claim.Span.Start != running.Start)
        {
            return claim.Fault(
                $"has started on {Spelling.Quote(schedule.Machines[running.Machine].Id)} "
                + $"at {_state.Show(running.Start)}, and must keep both.");
        }

        var end = running.End(_state, schedule.Calendars);
        var when = end is { } known ? $"at {_state.Show(known)}" : "later";
        return end == claim.Span.End
            ? null
            : claim.Fault($"is running, and ends {when}, not at {_state.Show(claim.Span.End)}.");
    }

    private Fault? AsPinned(Claim claim) => _state.Pins.GetValueOrDefault((claim.Order.Id, claim.Step.Id)) switch
    {
        { } pin when pin.Machine != claim.Operation.Machine =>
            claim.Fault($"is pinned to {Spelling.Quote(pin.Machine)}."),
        { Start: { } start } when _state.Minute(start) != claim.Span.Start =>
            claim.Fault($"is pinned to start at {_state.Show(_state.Minute(start))}."),
        _ => null,
    };

    private Fault? OnFrozenMachine(Claim claim) =>
        Place(claim) is var (machine, _) && machine != claim.Operation.Machine
            ? claim.Fault($"is in the freeze window, and must stay on {Spelling.Quote(machine)}.")
            : null;

    private IEnumerable<Fault> InFrozenSequence(Claim[] lane)
    {
        var first = (Claim?)null;
        foreach (var claim in Enumerable.Reverse(lane).Where(claim => !claim.IsRunning))
        {
            var turn = Place(claim) is var (machine, number) && machine == claim.Operation.Machine
                ? number
                : int.MaxValue;
            if (first is not null && turn > Place(first)!.Value.Turn
                && !_state.Freeze.MayCutIn(claim.Order.Id, claim.Step.Id))
            {
                yield return claim.Fault(
                    $"goes before {first.Name}, which is in the freeze window and must keep its place.");
            }
            else if (turn < int.MaxValue)
            {
                first = claim;
            }
        }
    }

    private (string Machine, int Turn)? Place(Claim claim) =>
        _state.Freeze.Steps.TryGetValue((claim.Order.Id, claim.Step.Id), out var place) ? place : null;
}
