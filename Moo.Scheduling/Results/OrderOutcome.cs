namespace Moo.Scheduling;

/// <summary>How an order fares in a schedule.</summary>
/// <param name="Order">The order's id.</param>
/// <param name="Completion">When its last step's wait ends, with the plant's offset.</param>
public sealed record OrderOutcome(string Order, DateTimeOffset Completion)
{
    /// <summary>Its completion less its due date: negative if it is early, and null if it has no due date.</summary>
    public TimeSpan? Lateness { get; init; }

    /// <summary>Why it is late; null if it is not.</summary>
    public Delay? Delay { get; init; }
}
