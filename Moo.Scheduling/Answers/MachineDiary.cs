using Moo.Scheduling.Checking;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Answers;

/// <summary>What a machine does in each minute of a sound schedule.</summary>
internal sealed class MachineDiary
{
    /// <summary>How many of the orders ahead in a queue are named.</summary>
    private const int MostNamed = 3;

    private readonly Claim[] _lane;
    private readonly OpenTime _shifts;
    private readonly OpenTime _open;
    private readonly List<(HoldCause Cause, string? Crew, OpenTime Time)> _uses;

    /// <param name="schedule">The schedule.</param>
    /// <param name="machine">The machine's index.</param>
    /// <param name="arrival">When a claim's part is there.</param>
    public MachineDiary(ClaimedSchedule schedule, int machine, Func<Claim, long> arrival)
    {
        (_lane, _open) = (schedule.Lanes[machine], schedule.Calendars.Open(machine, crew: null));
        _shifts = schedule.Calendars.Shifts(schedule.Machines[machine].Calendar);
        _uses =
        [
            .. Entries(schedule, machine, arrival)
                .Where(entry => entry.Span.Length > 0)
                .GroupBy(entry => (entry.Cause, entry.Crew), entry => entry.Span)
                .OrderBy(group => group.Key.Cause)
                .Select(group => (group.Key.Cause, group.Key.Crew, new OpenTime(group).Within(_open))),
        ];
    }

    /// <summary>Where a claim's time goes, from its part's arrival to its end. Some parts may take no time.</summary>
    public IEnumerable<(HoldCause Cause, long Minutes, string? Crew, string? Order)> Account(Claim claim, long arrival)
    {
        var (start, end) = (Math.Max(arrival, claim.Span.Start), Math.Max(arrival, claim.Span.End));
        var named = Ahead(claim, arrival).ToList();
        foreach (var (cause, crew, time) in _uses)
        {
            var isQueue = cause == HoldCause.OtherOrder;
            yield return (cause, time.Between(
                arrival, start) - (isQueue ? named.Sum(entry => entry.Minutes) : 0), crew, null);
            foreach (var (order, minutes) in isQueue ? named : [])
            {
                yield return (cause, minutes, null, order);
            }
        }

        var (onShift, open) = (_shifts.Between(arrival, end), _open.Between(start, end));
        var work = claim.Step.Crew is null || claim.IsRunning ? open : claim.Duration;
        yield return (HoldCause.ClosedTime, end - arrival - onShift, null, null);
        yield return (HoldCause.Downtime, onShift - _open.Between(arrival, end), null, null);
        yield return (HoldCause.Crew, open - work, claim.Step.Crew, null);
        yield return (HoldCause.Work, work, null, null);
    }

    private IEnumerable<(string Order, long Minutes)> Ahead(Claim claim, long arrival)
    {
        var place = _lane.CountUpTo(claim.Span.Start - 1, other => other.Span.Start);
        return _lane[Math.Max(0, place - MostNamed)..place]
            .Where(other => other.Span.End > arrival)
            .Select(other => (other.Order.Id, _open.Between(Math.Max(arrival, other.Span.Start), other.Span.End)));
    }

    private static IEnumerable<(HoldCause Cause, string? Crew, Interval Span)> Entries(
        ClaimedSchedule schedule, int machine, Func<Claim, long> arrival)
    {
        var (state, free) = (schedule.State, schedule.State.Machines[machine].FreeFrom);
        free = Math.Max(free, schedule.Unlisted.GetValueOrDefault(machine).End);
        var isReportedAhead = schedule.Lanes[machine] is [{ IsRunning: true }, ..];
        yield return (isReportedAhead ? HoldCause.MachineReserved : HoldCause.OtherOrder, null, new(0, free));
        foreach (var claim in schedule.Lanes[machine])
        {
            if (claim is { NeededChangeover: > 0, Changeover: { } changeover })
            {
                yield return (HoldCause.Crew, schedule.Machines[machine].ChangeoverCrew, new(free, changeover.Start));
                yield return (HoldCause.Changeover, null, changeover);
                free = changeover.End;
            }

            var ready = Math.Max(free, Math.Min(arrival(claim), claim.Span.Start));
            var isPinned = state.Pins.GetValueOrDefault((claim.Order.Id, claim.Step.Id))?.Start is not null;
            var cause = isPinned ? HoldCause.Pin : claim.Step.Crew is null ? HoldCause.ClosedTime : HoldCause.Crew;
            yield return (HoldCause.MachineReserved, null, new(free, ready));
            yield return (cause, isPinned ? null : claim.Step.Crew, new(ready, claim.Span.Start));
            yield return (HoldCause.OtherOrder, null, claim.Span);
            free = claim.Span.End;
        }
    }
}
