using Moo.Preferences;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Checking;

/// <summary>
/// The rules of what orders share: one step at a time on a machine, its changeovers, and the size of a crew.
/// </summary>
internal sealed class ResourceConstraints(ClaimedSchedule schedule)
{
    private readonly ShopState _state = schedule.State;

    public IEnumerable<Fault> Broken() =>
        Enumerable.Range(0, schedule.Lanes.Length).SelectMany(OneAtATime).Concat(WithinCrews());

    private IEnumerable<Fault> OneAtATime(int machine)
    {
        var (name, longest) = (Spelling.Quote(schedule.Machines[machine].Id), (Claim?)null);
        var reported = Math.Max(_state.Machines[machine].FreeFrom, schedule.Unlisted.GetValueOrDefault(machine).End);
        foreach (var claim in schedule.Lanes[machine])
        {
            var free = Math.Max(reported, longest?.Span.End ?? 0);
            if (claim.Span.Start < longest?.Span.End)
            {
                yield return claim.Fault($"overlaps {longest.Name} on {name} from {_state.Show(claim.Span.Start)}.");
            }
            else if (claim.Span.Start >= 0 && claim.Span.Start < free && !claim.IsRunning)
            {
                yield return claim.Fault(
                    $"starts before the work that is reported on {name} ends at {_state.Show(free)}.");
            }
            else if (claim.NeededChangeover > 0 && WrongChangeover(claim, free) is { } wrong)
            {
                yield return claim.Fault($"needs a changeover of {claim.NeededChangeover} on {name}, which {wrong}.");
            }

            longest = longest?.Span.End >= claim.Span.End ? longest : claim;
        }
    }

    private string? WrongChangeover(Claim claim, long free) =>
        claim.Changeover is not { } span ? "is missing"
        : span.Start < free ? $"starts before the machine is free at {_state.Show(free)}"
        : span.End > claim.Span.Start ? "ends after the step starts"
        : Worked.Wrong(span, claim.NeededChangeover, schedule.Calendars.Open(claim.Machine, SettersOf(claim)));

    private string? SettersOf(Claim claim) => schedule.Machines[claim.Machine].ChangeoverCrew;

    private IEnumerable<Fault> WithinCrews()
    {
        foreach (var crew in Bookings().GroupBy(booking => booking.Crew))
        {
            var (size, busy) = (_state.CrewOf(crew.Key)!.Size, new PriorityQueue<string, long>());
            busy.EnqueueRange(schedule.Unlisted.Values.Where(entry => entry.Step.Step.Crew == crew.Key)
                .Select(entry => (Spelling.Step(entry.Order.Id, entry.Step.Step.Id), entry.End)));
            foreach (var (_, claim, span) in crew.OrderBy(booking =>
                booking.Claim.IsRunning ? long.MinValue : booking.Span.Start))
            {
                while (!claim.IsRunning && busy.TryPeek(out _, out var end) && end <= span.Start)
                {
                    busy.Dequeue();
                }

                // What is running is a fact, however many members it takes.
                if (busy.Count >= size && !claim.IsRunning)
                {
                    yield return claim.Fault(
                        $"overbooks crew {Spelling.Quote(crew.Key)} of {size} at {_state.Show(span.Start)}, "
                        + $"beside {busy.Peek()}.");
                }

                busy.Enqueue(claim.Name, span.End);
            }
        }
    }

    private IEnumerable<(string Crew, Claim Claim, Interval Span)> Bookings()
    {
        foreach (var claim in schedule.Lanes.SelectMany(lane => lane))
        {
            if (claim.Step.Crew is { } crew)
            {
                yield return (crew, claim, claim.Span);
            }

            if (claim is { NeededChangeover: > 0, Changeover: { } span } && SettersOf(claim) is { } setters)
            {
                yield return (setters, claim, span);
            }
        }
    }
}
