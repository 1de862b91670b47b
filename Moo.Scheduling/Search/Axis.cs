using Moo.Preferences;

namespace Moo.Scheduling.Search;

/// <summary>What an engine knows of an objective.</summary>
/// <param name="Criterion">Its name and unit.</param>
/// <param name="Bound">A value that no solution beats; negative infinity if none is known.</param>
/// <param name="Resolution">The least difference that counts as an improvement.</param>
/// <param name="IsHard">Whether its best value takes a long search of its own.</param>
/// <param name="LeastRun">The evaluations that a local search needs to settle on it.</param>
internal sealed record Axis(Criterion Criterion, double Bound, double Resolution, bool IsHard, long LeastRun)
{
    /// <summary>
    /// Whether users nearly always want it at its best, as with lateness. It then gets a large share of the effort, and
    /// once it is at its bound, that share goes to improving the others with it held there.
    /// </summary>
    public bool Leads { get; init; }

    /// <summary>
    /// How far above its bound a leading objective may be held, for users who want it low and not least.
    /// </summary>
    public double Leeway { get; init; }

    /// <summary>Whether kernels have a <see cref="IKernel{T}.Build"/> for it.</summary>
    public bool CanBuild { get; init; }

    /// <summary>The greatest value that improves on this one.</summary>
    public double Below(double value) => Math.Min(value - Resolution, Math.BitDecrement(value));

    public bool IsAtBound(double value) => value <= Bound + (Resolution / 2);
}
