namespace Moo.Preferences;

/// <summary>A model that was learned from choices, for the planner to accept.</summary>
public sealed class LearnedPreference
{
    internal LearnedPreference()
    {
    }

    /// <summary>The model.</summary>
    public required RmpPreference Preference { get; init; }

    /// <summary>The indices of the choices that its ranking goes against, ascending.</summary>
    public required ImmutableArray<int> Contradictions { get; init; }

    /// <summary>The model in plain sentences, in the criteria's own units.</summary>
    public required ImmutableArray<string> Description { get; init; }

    /// <summary>
    /// How settled the best choice is, from 0 to 1: the share of plausible models by which nothing on the front is
    /// better than what this one ranks first.
    /// </summary>
    public required double Confidence { get; init; }
}
