namespace Moo.Scheduling.Solving;

/// <summary>What a search or a proof has found.</summary>
/// <param name="Front">The trade-offs, none dominating another.</param>
/// <param name="StopReason">Why it ended, if it has.</param>
/// <param name="Evaluations">The evaluations of all workers.</param>
internal sealed record Findings(TradeOff[] Front, StopReason StopReason, long Evaluations)
{
    /// <summary>For each objective, a value that a proof has shown no solution to beat.</summary>
    public double[]? Bounds { get; init; }

    public ImmutableArray<string> Notes { get; init; } = [];
}
