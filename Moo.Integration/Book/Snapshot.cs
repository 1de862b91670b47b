using Moo.Scheduling;

namespace Moo.Integration.Book;

/// <summary>The book at one moment.</summary>
/// <param name="Problem">What is to be planned.</param>
/// <param name="Pick">The planner's choice, if one is in force.</param>
/// <param name="Last">The version that was published last, in this run or an earlier one.</param>
/// <param name="Mark">The moment.</param>
internal sealed record Snapshot(Problem Problem, Pick? Pick, Offer? Last, BookMark Mark)
{
    /// <summary>A pick that no version has taken up yet, or else the last version's plan in force.</summary>
    public Solution? InForce => Pick?.Revision > Last?.Revision ? Pick!.Solution : Last?.InForce;
}
