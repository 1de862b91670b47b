using System.Globalization;
using Moo.Preferences;
using Moo.Scheduling.Checking;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling;

/// <summary>Checks a schedule against its problem, with plain code that uses nothing of the search.</summary>
public static class Checker
{
    /// <summary>Values may have been rounded to two decimals.</summary>
    internal const double Tolerance = 0.0051;

    /// <summary>Lists every broken constraint and wrong value. None means that the schedule is sound.</summary>
    /// <param name="problem">The problem, with the <see cref="Problem.Now"/> at which the schedule begins.</param>
    /// <param name="operations">The schedule, in any order.</param>
    /// <param name="values">
    /// The values that are claimed for the problem's objectives, if they are to be checked.
    /// </param>
    /// <param name="unscheduled">The orders that are said to be impossible to plan.</param>
    /// <exception cref="InvalidInputException">The problem itself has faults.</exception>
    public static ImmutableArray<Fault> Check(
        Problem problem,
        IReadOnlyList<Operation> operations,
        IReadOnlyList<double>? values = null,
        IReadOnlyList<UnscheduledOrder>? unscheduled = null)
    {
        Validator.Require(Validator.Validate(problem));
        var state = new ShopState(
            problem,
            problem.Now
                ?? throw new InvalidInputException(new Fault("now", "Give the time at which the schedule begins.")));
        string[] leftOut = [.. (unscheduled ?? []).Select(left => left.Order)];
        return [.. Check(
            new(state, operations, leftOut.ToHashSet()), values), .. Omissions.Wrong(state, leftOut, operations)];
    }

    /// <summary>Keeps a schedule of Moo's own from leaving unless it is sound.</summary>
    internal static void Require(ClaimedSchedule schedule, IReadOnlyList<double>? values)
    {
        if (Check(schedule, values) is { IsEmpty: false } faults)
        {
            throw new InvalidOperationException(
                "A schedule failed its check, and is withheld. Unless a custom objective gives different values for "
                + $"the same schedule, this is a fault in Moo.\n{string.Join('\n', faults.Take(10))}");
        }
    }

    internal static ImmutableArray<Fault> Check(ClaimedSchedule schedule, IReadOnlyList<double>? values) =>
    [
        .. schedule.Mismatches,
        .. new OrderConstraints(schedule).Broken(),
        .. new ResourceConstraints(schedule).Broken(),
        .. new ReplanConstraints(schedule).Broken(),
        .. values is not null && schedule.IsWhole
            ? WrongValues(Objective.For(schedule.State.Problem), schedule, values)
            : [],
    ];

    private static IEnumerable<Fault> WrongValues(
        ImmutableArray<IObjective> objectives, IScheduleView schedule, IReadOnlyList<double> values)
    {
        if (values.Count != objectives.Length)
        {
            yield return new("values", $"There are {values.Count} values for {objectives.Length} objectives.");
            yield break;
        }

        foreach (var (i, objective) in objectives.Index())
        {
            var actual = objective.Evaluate(schedule);
            if (!(Math.Abs(actual - values[i]) <= Tolerance + (1e-12 * Math.Abs(actual))))
            {
                yield return new(
                    $"values[{i}]",
                    string.Create(
                        CultureInfo.InvariantCulture, $"{objective.Name} is {actual:0.######}, not {values[i]}."));
            }
        }
    }
}
