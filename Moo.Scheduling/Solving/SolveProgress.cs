namespace Moo.Scheduling;

/// <summary>How far a running search has come.</summary>
/// <param name="Elapsed">The time since the solve began.</param>
/// <param name="Evaluations">The schedules evaluated so far.</param>
/// <param name="Fraction">The share of the budget that is used, from 0 to 1.</param>
/// <param name="FrontSize">How many trade-offs are known.</param>
/// <param name="Ideal">The least value so far of each objective.</param>
public sealed record SolveProgress(
    TimeSpan Elapsed, long Evaluations, double Fraction, int FrontSize, ImmutableArray<double> Ideal)
{
    internal Func<Result>? Ranked { get; init; }

    /// <summary>
    /// Ranks the front as it was at this report. The search waits for a progress handler, so call it on another thread.
    /// </summary>
    /// <exception cref="InvalidOperationException">The report did not come from a solver.</exception>
    public Result BestSoFar() => Ranked?.Invoke() ?? throw new InvalidOperationException("No solver made this report.");
}
