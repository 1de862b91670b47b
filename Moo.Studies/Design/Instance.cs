using Moo.Scheduling;
using Moo.Studies.Design;

namespace Moo.Studies;

/// <summary>A problem in a study. <see cref="InstanceFiles"/> reads them from files.</summary>
/// <param name="Name">What tables and plots call it. No two in a study share one.</param>
/// <param name="Problem">What the engines solve.</param>
public sealed record Instance(string Name, Problem Problem)
{
    /// <summary>
    /// Any text that changes when the problem does, so that its old runs are not mixed with new ones. A study notices
    /// changed files, objectives, preference and <see cref="Problem.Now"/> itself, but no other change made in code.
    /// </summary>
    public string? Revision { get; init; }

    /// <summary>The file that it was read from, and then those that were joined to it.</summary>
    internal ImmutableArray<Source> Sources { get; init; } = [];

    internal ProblemFormat? Format { get; init; }

    /// <summary>The problem, beginning at the study's time unless it has its own.</summary>
    internal Problem At(DateTimeOffset now) =>
        Problem is { Now: null, Plant.Kind: not (PlantKind.Layout or PlantKind.None) }
            ? Problem with { Now = now }
            : Problem;
}
