using Moo.Preferences;

namespace Moo.Scheduling.Checking;

/// <summary>The rules that each order's steps must keep: machine, duration, open time and sequence.</summary>
internal sealed class OrderConstraints(ClaimedSchedule schedule)
{
    public IEnumerable<Fault> Broken() =>
        schedule.All
            .Select(Alone)
            .OfType<Fault>()
            .Concat(Enumerable.Range(0, schedule.Orders.Length).SelectMany(InSequence));

    private Fault? Alone(Claim claim)
    {
        var (start, end) = (claim.Operation.Start - schedule.Now, claim.Operation.End - schedule.Now);
        if (claim.Machine < 0)
        {
            return claim.Fault($"cannot run on {Spelling.Quote(claim.Operation.Machine)}.");
        }

        if (start.Ticks % TimeSpan.TicksPerMinute != 0 || end.Ticks % TimeSpan.TicksPerMinute != 0)
        {
            return claim.Fault("does not start and end a whole number of minutes after the schedule begins.");
        }

        var wrong = claim.IsRunning ? null
            : Worked.Wrong(claim.Span, claim.Duration, schedule.Calendars.Open(claim.Machine, claim.Step.Crew))
                ?? (claim.Step.Resumable || claim.Span.Length == claim.Duration
                    ? null
                    : "pauses, but is not resumable,");
        return wrong is null ? null : claim.Fault($"{wrong} on {Spelling.Quote(claim.Operation.Machine)}.");
    }

    private IEnumerable<Fault> InSequence(int index)
    {
        var (order, state) = (schedule.Open[index], schedule.State);
        var (ready, cause) = (order.Ready, order.Ready == 0 ? "the schedule begins"
            : order.Ready == Minutes.EarliestStart(order.Order, state.Now) ? "the order's release"
            : "the wait after finished work ends");
        foreach (var other in order.After)
        {
            if (!schedule.OrderIndex.TryGetValue(other, out var feeder))
            {
                yield return new(
                    "operations",
                    $"Order {Spelling.Quote(order.Id)} comes after {Spelling.Quote(other)}, which is never complete.");
            }
            else if (schedule.Claims[feeder][^1] is not null && schedule.Completion(feeder) > ready)
            {
                (ready, cause) = (schedule.Completion(feeder), $"order {Spelling.Quote(other)} is complete");
            }
        }

        foreach (var claim in schedule.Claims[index].OfType<Claim>())
        {
            if (claim.Span.Start < ready && !claim.IsRunning)
            {
                yield return claim.Fault(
                    $"starts at {state.Show(claim.Span.Start)}, before {cause} at {state.Show(ready)}.");
            }

            ready = Math.Max(0, claim.Span.End + claim.Step.Wait);
            cause = claim.Step.Wait > 0 ? "the wait after its previous step ends" : "its previous step ends";
        }
    }
}
