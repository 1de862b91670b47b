namespace Moo.Scheduling.Situation;

/// <summary>A machine as the events have left it.</summary>
/// <param name="Family">What it is set up for, if that is known.</param>
/// <param name="FreeFrom">The minute before which it takes no new step: now, unless an event is dated later.</param>
/// <param name="Downtime">When it is down.</param>
internal sealed record MachineState(string? Family, long FreeFrom, OpenTime Downtime)
{
    /// <summary>The minute from which it is down with no end in sight, if there is one.</summary>
    public long? LostFrom => Downtime.Spans is [.., { End: Interval.Forever } last] ? last.Start : null;
}
