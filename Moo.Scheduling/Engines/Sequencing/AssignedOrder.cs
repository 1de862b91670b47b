namespace Moo.Scheduling;

/// <summary>An order as an <see cref="ISequencer"/> sees it.</summary>
/// <param name="Release">The first minute at which it may start.</param>
/// <param name="Steps">Its steps, each of which follows the one before.</param>
public sealed record AssignedOrder(int Release, ImmutableArray<AssignedStep> Steps);
