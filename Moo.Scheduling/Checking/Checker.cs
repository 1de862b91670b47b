using System.Globalization;
using Moo.Preferences;
using Moo.Scheduling.Checking;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling;

/// <summary>
/// Checks a schedule or a layout against its problem, with plain code that uses nothing of the search.
/// </summary>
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
        Validator.RequireShop(problem);
        var state = new ShopState(
            problem,
            problem.Now
                ?? throw new InvalidInputException(new Fault("now", "Give the time at which the schedule begins.")));
        string[] leftOut = [.. (unscheduled ?? []).Select(left => left.Order)];
        return [.. Check(
            new(state, operations, leftOut.ToHashSet()), values), .. Omissions.Wrong(state, leftOut, operations)];
    }

    /// <summary>Lists every broken constraint and wrong value of a layout. None means that it is sound.</summary>
    /// <param name="problem">A layout.</param>
    /// <param name="assignment">Each facility's location, counted from 1.</param>
    /// <param name="values">The values that are claimed for its objectives, if they are to be checked.</param>
    /// <exception cref="InvalidInputException">The problem has faults, or is no layout.</exception>
    public static ImmutableArray<Fault> CheckLayout(
        Problem problem, IReadOnlyList<int> assignment, IReadOnlyList<double>? values = null)
    {
        Validator.Require(Validator.Validate(problem));
        return problem.Plant.Kind == PlantKind.Layout
            ? Check(new Site(problem), assignment, values)
            : throw new InvalidInputException(new Fault("plant.kind", "This is no layout. Check its operations."));
    }

    /// <summary>Keeps a solution of Moo's own from leaving unless it is sound.</summary>
    internal static void Require(ImmutableArray<Fault> faults)
    {
        if (!faults.IsEmpty)
        {
            throw new InvalidOperationException(
                "A solution failed its check, and is withheld. Unless a custom objective gives different values for "
                + $"the same schedule, this is a fault in Moo.\n{string.Join('\n', faults.Take(10))}");
        }
    }

    internal static ImmutableArray<Fault> Check(ClaimedSchedule schedule, IReadOnlyList<double>? values)
    {
        var objectives = Objective.For(schedule.State.Problem);
        return
        [
            .. schedule.Mismatches,
            .. new OrderConstraints(schedule).Broken(),
            .. new ResourceConstraints(schedule).Broken(),
            .. new ReplanConstraints(schedule).Broken(),
            .. LineConstraints.Broken(schedule),
            .. values is not null && schedule.IsWhole
                ? WrongValues(objectives, i => objectives[i].Evaluate(schedule), values)
                : [],
        ];
    }

    internal static ImmutableArray<Fault> Check(Site site, IReadOnlyList<int> assignment, IReadOnlyList<double>? values)
    {
        var layout = new ClaimedLayout(site, assignment);
        return
        [
            .. layout.Broken(),
            .. values is not null && layout.IsWhole ? WrongValues(site.Objectives, layout.Cost, values) : [],
        ];
    }

    internal static IEnumerable<Fault> WrongValues(
        ImmutableArray<IObjective> objectives, Func<int, double> measure, IReadOnlyList<double> values)
    {
        if (values.Count != objectives.Length)
        {
            yield return new("values", $"There are {values.Count} values for {objectives.Length} objectives.");
            yield break;
        }

        foreach (var (i, objective) in objectives.Index())
        {
            var actual = measure(i);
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
