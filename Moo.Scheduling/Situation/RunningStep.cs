namespace Moo.Scheduling.Situation;

/// <summary>A step that has started and is not reported finished.</summary>
/// <param name="Step">The step.</param>
/// <param name="Machine">The index of its machine.</param>
/// <param name="Start">The minute at which it started.</param>
/// <param name="Minutes">Its duration there.</param>
internal sealed record RunningStep(Step Step, int Machine, long Start, long Minutes)
{
    /// <summary>When it is expected to end; null if its machine does not come back.</summary>
    /// <remarks>A step that should have ended before now has overrun, and is given one more minute.</remarks>
    public long? End(ShopState state, Calendars calendars)
    {
        var (open, downtime) = (calendars.Open(Machine, Step.Crew), state.Machines[Machine].Downtime);
        var end = Step.Resumable ? open.Fit(Start, Minutes, mayPause: true)?.End : WithoutPause(open, downtime);
        return end < 0 ? open.Fit(0, 1, mayPause: true)?.End : end;
    }

    // It runs on past the end of a shift, since it cannot pause. A breakdown spoils it, and it is run again whole.
    private long? WithoutPause(OpenTime open, OpenTime downtime) =>
        downtime.Fit(Start, 1, mayPause: true) is { } breakdown && breakdown.Start < Start + Minutes
            ? open.Fit(breakdown.Start, Minutes, mayPause: false)?.End
            : Start + Minutes;
}
