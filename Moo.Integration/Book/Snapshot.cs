using Moo.Scheduling;

namespace Moo.Integration.Book;

/// <summary>The book at one moment.</summary>
/// <param name="Problem">What is to be planned.</param>
/// <param name="Pick">The planner's choice, if one is in force.</param>
/// <param name="Last">The version that was published last, in this run or an earlier one.</param>
/// <param name="Mark">The moment.</param>
internal sealed record Snapshot(Problem Problem, Pick? Pick, Offer? Last, BookMark Mark)
{
    /// <summary>Whether there is a pick that no version has taken up yet.</summary>
    public bool HasNewPick => Pick?.Revision > (Last?.Revision ?? 0);

    /// <summary>Such a pick, or else the last version's plan in force.</summary>
    public Solution? InForce => HasNewPick ? Pick!.Solution : Last?.InForce;

    /// <summary>The problem as it is solved: with the plan in force as its previous one.</summary>
    public Problem ToSolve() => Problem with { Previous = InForce?.Operations ?? Problem.Previous };
}
