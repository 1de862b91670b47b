using Moo.Preferences;
using Moo.Scheduling.Checking;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Formats;

/// <summary>
/// Checks a saved result: its schedules with the <see cref="Checker"/>, and its ranks, front and bounds.
/// </summary>
internal sealed class SavedResultCheck(SavedResult result, SavedSchedules saved, Problem problem)
{
    public ImmutableArray<Fault> Run()
    {
        var (now, solutions, leftOut) = (saved.Now, saved.Solutions, saved.Unscheduled);
        var claimed =
            problem with { Now = now, Preference = null, Objectives = [.. result.Objectives.Select(Definition)] };
        Validator.Require(Validator.Validate(claimed));
        var state = new ShopState(claimed, now);
        return
        [
            .. solutions.IsEmpty ? [new Fault("solutions", "There is no solution.")] : Array.Empty<Fault>(),
            .. solutions.SelectMany((solution, i) =>
                Check(new(state, solution.Operations, leftOut.ToHashSet()), i, solution.Rank)),
            .. CheckFront(),
            .. CheckBounds(saved.LowerBounds),
            .. Omissions.Wrong(state, leftOut, solutions.FirstOrDefault().Operations.OrNone()),
        ];
    }

    private IObjective Definition(Criterion criterion) =>
        Objective.For(problem).FirstOrDefault(objective => objective.Name == criterion.Name)
        ?? Objective.Named(criterion.Name)[0];

    private IEnumerable<Fault> Check(ClaimedSchedule schedule, int index, long? rank)
    {
        var (path, values) = ($"solutions[{index}]", result.Values[index]);
        foreach (var fault in Checker.Check(schedule, values))
        {
            yield return fault with { Path = $"{path}.{fault.Path}" };
        }

        if (rank is not null && rank != index + 1)
        {
            yield return new(
                $"{path}.rank", $"The rank is {rank}, but ranks count up from 1, which makes it {index + 1}.");
        }

        if (!result.Front.IsEmpty && !result.Front.Any(point => point.SequenceEqual(values)))
        {
            yield return new($"{path}.values", "These values are not on the front.");
        }
    }

    private IEnumerable<Fault> CheckBounds(ImmutableArray<double?> bounds) =>
        bounds.Take(result.Objectives.Length).Index()
            .Where(bound => result.Values.Any(values => values[bound.Index] + Checker.Tolerance < bound.Item))
            .Select(bound => new Fault($"lowerBounds[{bound.Index}]", "A solution is below this bound."));

    private IEnumerable<Fault> CheckFront()
    {
        // In ascending order, a point can be covered only by one that came before it.
        var ascending = Comparer<ImmutableArray<double>>.Create((a, b) => a.AsSpan().SequenceCompareTo(b.AsSpan()));
        var archive = new ParetoArchive<int>(result.Objectives.Length);
        return result.Front.Index()
            .OrderBy(point => point.Item, ascending)
            .Where(point => !archive.TryAdd(point.Item.AsSpan(), point.Index))
            .Select(point =>
                new Fault($"front[{point.Index}]", "Another point of the front dominates or repeats this one."));
    }
}
