using Moo.Preferences;

namespace Moo.Scheduling;

/// <summary>Finds objectives by name, in any letter case.</summary>
internal sealed class ObjectiveNames(IEnumerable<IObjective> known)
{
    private readonly IObjective[] _known = [.. known];

    public static ObjectiveNames BuiltIn { get; } = new(Objective.All);

    /// <summary>Those that a problem can have. A shop has its own, the built-in ones, and those of its twins.</summary>
    public static ObjectiveNames Of(Problem problem) => new(DefaultObjectives.Only(problem) is { } only
        ? only
        : problem.Objectives.OrNone()
            .Concat(Objective.All)
            .Concat(problem.Twins.SelectMany((twin, i) => TwinObjective.AllOn(twin, i + 2))));

    public IObjective? Find(string name) =>
        Array.Find(_known, objective => name.Trim().Equals(objective.Name?.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <exception cref="InvalidInputException">Some are unknown.</exception>
    public ImmutableArray<IObjective> Require(IReadOnlyCollection<string> names)
    {
        ImmutableArray<Fault> faults =
            [.. names.Where(name => Find(name) is null).Select(name => new Fault("objectives", Unknown(name)))];
        return faults.IsEmpty ? [.. names.Select(name => Find(name)!)] : throw new InvalidInputException(faults);
    }

    public string Unknown(string name) =>
        $"{Spelling.Quote(name)} is no objective of this problem. "
        + Spelling.Suggest(name, _known.Select(objective => objective.Name ?? "").Distinct())
        + (name is [.., '-', >= '2' and <= '9'] ? " If it is another file's, join that one too." : "");
}
