using Moo.Preferences;
using Moo.Scheduling.Answers;
using Moo.Scheduling.Checking;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Solving;

/// <summary>Makes results of a search's fronts: it ranks them, and checks each schedule before it leaves.</summary>
internal sealed class Ranking(Compiled compiled, SolveOptions options, Budget budget)
{
    private static readonly Comparer<double[]> Ascending =
        Comparer<double[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));

    private readonly ImmutableArray<Criterion> _criteria = compiled.Axes.Criteria();
    private readonly HashSet<string> _leftOut = [.. compiled.Unscheduled.Select(left => left.Order)];

    public Preference Preference { get; } = compiled.State.Problem.Preference ?? Preference.Balanced;

    public Result Of(TradeOff[] found, StopReason stopReason, long evaluations)
    {
        var front = Front(found);
        return new()
        {
            Objectives = _criteria,
            Solutions = Rank(front),
            Front = [.. front.Select(member => member.Values.ToImmutableArray())],
            Unscheduled = compiled.Unscheduled,
            Notes = compiled.Notes,
            LowerBounds = [.. compiled.Axes.Select(axis => double.IsFinite(axis.Bound) ? axis.Bound : (double?)null)],
            StopReason = stopReason,
            Now = compiled.State.At(0),
            PlainTimes = compiled.State.Problem.PlainTimes,
            Engine = Search.Auto.AutoEngine<object>.Name,
            Seed = options.Seed,
            Evaluations = evaluations,
            Elapsed = budget.Elapsed,
        };
    }

    private TradeOff[] Front(TradeOff[] found)
    {
        var distinct = found is [{ Places: not null }, _, ..]
            ? new NearCopies(found, compiled.Axes).Thin(Preference)
            : found;
        if (compiled.Kept is { } kept && !distinct.Any(other => Dominance.Dominates(other.Values, kept.Values)))
        {
            distinct = [kept, .. distinct.Where(other => !Dominance.Covers(kept.Values, other.Values))];
        }

        return [.. distinct.OrderBy(member => member.Values, Ascending)];
    }

    /// <summary>
    /// The best of the front. The plan that is to be kept is among them, in the last place if need be.
    /// </summary>
    private ImmutableArray<Solution> Rank(TradeOff[] front)
    {
        var (values, listed) = (front.Select(member => member.Values), front);
        var ranking = Preference.Rank(_criteria, values, options.Top);
        if (compiled.Kept is { } kept && !ranking.Any(place => ReferenceEquals(front[place.Index], kept)))
        {
            listed = [.. ranking.Take(options.Top - 1).Select(place => front[place.Index]), kept];
            ranking = Preference.Rank(_criteria, listed.Select(member => member.Values), front: values);
        }

        return [.. ranking.Select(place => ToSolution(place, listed[place.Index]))];
    }

    private Solution ToSolution(Ranked place, TradeOff tradeOff) => new(() => DecodeAndCheck(tradeOff))
    {
        Rank = place.Rank,
        Values = [.. tradeOff.Values],
        Why = place.Why,
        Category = place.Category,
        IsKept = ReferenceEquals(tradeOff, compiled.Kept),
    };

    private Schedule DecodeAndCheck(TradeOff tradeOff)
    {
        var operations = tradeOff.Decode();
        var schedule = new ClaimedSchedule(compiled.State, operations, _leftOut);
        Checker.Require(schedule, tradeOff.Values);
        return new(operations, Outcomes.OfMachines(schedule), new(() => new Outcomes(schedule).OfOrders()));
    }
}
