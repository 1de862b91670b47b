using Moo.Preferences.Learning;

namespace Moo.Preferences;

/// <summary>Learns an <see cref="RmpPreference"/> from a planner's choices, and says what to ask next.</summary>
/// <remarks>
/// It keeps no state, may be shared among threads, and gives the same result for the same input. It takes up to 32
/// criteria, and learns up to four profiles from the newest 4,000 pairs that the choices compare.
/// </remarks>
/// <param name="criteria">What each value measures.</param>
public sealed class RmpLearner(IReadOnlyList<Criterion> criteria)
{
    private static readonly long Work = (long)120e6;

    /// <summary>
    /// Finds the simplest model that fits the choices best and ranks first what the planner most likely finds best.
    /// </summary>
    /// <param name="choices">The answers and picks, oldest first. They may stem from other fronts.</param>
    /// <param name="front">What it is to rank. By default, the alternatives in the choices.</param>
    /// <param name="cancellation">Stops it, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InvalidInputException">A vector does not fit the criteria.</exception>
    public LearnedPreference Learn(
        IReadOnlyList<Choice> choices,
        IEnumerable<IReadOnlyList<double>>? front = null,
        CancellationToken cancellation = default)
    {
        var record = new Record(criteria, choices, front ?? []);
        var plausible = Sample(record, cancellation);
        var outlook = new Outlook(record, plausible);
        var evidence = new Evidence(record.Axes, Favourite.Favour(record, outlook));
        var model = new Fitter(evidence, Work / 4, cancellation).Fit(plausible);
        var preference = new Rounding(record, evidence, model).State();
        var first = Array.IndexOf(outlook.Contenders, preference.JudgeOn(record.Scale).Order(record.Front)[0]);
        return new()
        {
            Preference = preference,
            Contradictions = [.. record.Contradictions(preference)],
            Description = [.. Narration.Of(preference, criteria)],
            Confidence = first < 0 ? 0 : outlook.Wins[first] / (double)outlook.Models,
        };
    }

    /// <summary>
    /// Gives the pair whose answer says most about which alternative is best. It is null when every pair has been
    /// answered, or its answer can be foreseen.
    /// </summary>
    /// <param name="choices">The answers and picks, oldest first. They may stem from other fronts.</param>
    /// <param name="front">The alternatives to ask about.</param>
    /// <param name="cancellation">Stops it, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InvalidInputException">A vector does not fit the criteria.</exception>
    public Question? Ask(
        IReadOnlyList<Choice> choices,
        IReadOnlyList<IReadOnlyList<double>> front,
        CancellationToken cancellation = default) => Ask(choices, front, [], cancellation);

    /// <summary>The same, but never one of the questions that the planner has skipped.</summary>
    /// <param name="choices">The answers and picks, oldest first. They may stem from other fronts.</param>
    /// <param name="front">The alternatives to ask about.</param>
    /// <param name="skipped">Earlier questions on this front. One with an index outside it has no effect.</param>
    /// <param name="cancellation">Stops it, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InvalidInputException">A vector does not fit the criteria.</exception>
    public Question? Ask(
        IReadOnlyList<Choice> choices,
        IReadOnlyList<IReadOnlyList<double>> front,
        IReadOnlyCollection<Question> skipped,
        CancellationToken cancellation = default)
    {
        var record = new Record(criteria, choices, front);
        if (front.Count < 2)
        {
            return null;
        }

        double[][][] closed =
        [
            .. record.Alternatives.Where(costs => costs.Length == 2),
            .. skipped
                .Where(question => (uint)question.First < front.Count && (uint)question.Second < front.Count)
                .Select(question => new[] { record.Front[question.First], record.Front[question.Second] }),
        ];
        return new Interviewer(new(record, Sample(record, cancellation)))
            .Ask((a, b) => IsOpen(record.Front[a], record.Front[b], closed));
    }

    // Nobody needs asking about two alternatives of which one is nowhere worse.
    private static bool IsOpen(double[] a, double[] b, double[][][] closed) =>
        !Dominance.Covers(a, b)
        && !Dominance.Covers(b, a)
        && !closed.Any(pair => pair.Any(a.SequenceEqual) && pair.Any(b.SequenceEqual));

    private static Hypothesis[] Sample(Record record, CancellationToken cancellation) =>
        new Population(new(record.Axes, record.Comparisons()), Prior.Open, Work, cancellation).Models;
}
