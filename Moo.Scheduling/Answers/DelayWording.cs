namespace Moo.Scheduling.Answers;

/// <summary>Sums up a late order's chain in plain sentences.</summary>
internal static class DelayWording
{
    private const int MostCauses = 3;

    /// <param name="chain">Where its time goes.</param>
    /// <param name="late">The minutes by which it is late.</param>
    /// <param name="lateAlone">The minutes by which it would be late in an empty shop.</param>
    public static string Of(ImmutableArray<Hold> chain, long late, long lateAlone)
    {
        var causes = chain
            .AggregateBy(Subject, 0L, (sum, hold) => sum + (long)hold.Duration.TotalMinutes)
            .OrderByDescending(cause => cause.Value)
            .Take(MostCauses)
            .Select(cause => $"{cause.Value} min {Describe(cause.Key.Cause, cause.Key.Name)}");
        var most = chain.IsEmpty ? "" : $" Most of its time: {string.Join(", ", causes)}.";
        var alone = lateAlone > 0
            ? $"Even in an empty shop it would be {lateAlone} min late."
            : "In an empty shop it would be on time.";
        return $"{late} min late.{most} {alone}";
    }

    private static (HoldCause Cause, string? Name) Subject(Hold hold) => (hold.Cause, hold.Cause switch
    {
        HoldCause.EarlierOrder => hold.Order,
        HoldCause.Crew => hold.Crew,
        HoldCause.ClosedTime or HoldCause.Work or HoldCause.Wait => null,
        _ => hold.Machine,
    });

    private static string Describe(HoldCause cause, string? name) => cause switch
    {
        HoldCause.Release => "until its release",
        HoldCause.EarlierOrder => $"waiting for order {Spelling.Quote(name)}",
        HoldCause.OtherOrder => $"behind other orders on {Spelling.Quote(name)}",
        HoldCause.MachineReserved => $"while {Spelling.Quote(name)} is kept for a later start",
        HoldCause.Changeover => $"of changeovers on {Spelling.Quote(name)}",
        HoldCause.Crew => $"waiting for crew {Spelling.Quote(name)}",
        HoldCause.ClosedTime => "of closed time",
        HoldCause.Downtime => $"while {Spelling.Quote(name)} is down",
        HoldCause.Pin => $"until a pinned start on {Spelling.Quote(name)}",
        HoldCause.Work => "of its own work",
        _ => "of waits after its steps",
    };
}
