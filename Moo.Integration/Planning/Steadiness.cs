using Moo.Preferences;
using Moo.Scheduling;
using Point = System.Collections.Immutable.ImmutableArray<double>;

namespace Moo.Integration.Planning;

/// <summary>Tells a gain that is worth disturbing the floor for from one that is not.</summary>
/// <param name="minimumGain">The share of a value by which it must differ.</param>
internal sealed class Steadiness(double minimumGain)
{
    private const string Why = "It stays in force: the best schedule found gains too little to change the plan.";

    /// <summary>Whether a front has a trade-off that an older one does not nearly match.</summary>
    public bool Gains(Result newer, Result older) =>
        newer.Front.Any(point => !older.Front.Any(old => point.Zip(old).All(NoWorseThanNearly)));

    /// <summary>
    /// Leaves the plan in force in rank 1, in the place of a near twin, unless some schedule is clearly better. A
    /// proven front stays whole.
    /// </summary>
    public Result Hold(Result result, Func<Solution?> inForce, Preference? preference)
    {
        if (minimumGain == 0 || result.Proven || inForce() is not { } held || !AreTwins(result.Best.Values, held.Values)
            || result.Front.Any(point => Covers(point, held.Values) && !AreTwins(point, held.Values))
            || CategoryOf(held, result, preference) != result.Best.Category)
        {
            return result;
        }

        var why = held.Values.SequenceEqual(result.Best.Values) ? result.Best.Why : Why;
        return result.With(
            [
                held.At(1, why, result.Best.Category),
                .. result.Solutions.Where(other => Stays(other.Values))
                    .Select((other, i) => other.At(i + 2, other.Why, other.Category)),
            ],
            [.. result.Front.Where(Stays).Append(held.Values).Order(Comparer<Point>.Create(Compare))]);

        bool Stays(Point point) =>
            !point.SequenceEqual(result.Best.Values) && !Covers(point, held.Values) && !Covers(held.Values, point);
    }

    private static long? CategoryOf(Solution solution, Result result, Preference? preference) =>
        (preference as RmpPreference)?.Rank(result.Objectives, [[.. solution.Values]])[0].Category;

    private static bool Covers(Point a, Point b) => Dominance.Covers(a.AsSpan(), b.AsSpan());

    private static int Compare(Point a, Point b) => a.AsSpan().SequenceCompareTo(b.AsSpan());

    private bool AreTwins(Point a, Point b) => a.Zip(b).Concat(b.Zip(a)).All(NoWorseThanNearly);

    private bool NoWorseThanNearly((double New, double Old) value) =>
        value.Old - value.New <= minimumGain * Math.Abs(value.Old);
}
