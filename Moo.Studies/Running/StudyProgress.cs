namespace Moo.Studies;

/// <summary>How far a study has come.</summary>
/// <param name="Done">The runs that are finished, with those that the journal already held.</param>
/// <param name="Total">The runs of the whole study.</param>
/// <param name="Activity">What begins now, in words.</param>
public sealed record StudyProgress(int Done, int Total, string Activity);
