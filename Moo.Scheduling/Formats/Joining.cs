using Moo.Preferences;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling;

/// <summary>Makes problems of more objectives out of several, as Basseur, Zeng and Hao (2012) do.</summary>
public static class Joining
{
    /// <summary>Adds the objectives of another flow shop or layout of the same size.</summary>
    /// <remarks>
    /// One sequence is then measured on both flow shops, whose orders are matched by their place. The other's
    /// objectives are named <c>makespan-2</c> and so on. A layout keeps its own distances, and takes the other's flows.
    /// </remarks>
    /// <exception cref="InvalidInputException">A problem has faults, or they differ in kind or size.</exception>
    public static Problem JoinedWith(this Problem problem, Problem other)
    {
        Validator.Require([.. Validator.Validate(problem), .. Validator.Validate(other)]);
        return (problem.Plant.Kind, other.Plant.Kind) switch
        {
            (PlantKind.FlowShop, PlantKind.FlowShop) => FlowShops(problem, other),
            (PlantKind.Layout, PlantKind.Layout) => Layouts(problem, other),
            _ => throw Refusal("Only two flow shops or two layouts can be joined. Check both files' formats."),
        };
    }

    private static Problem FlowShops(Problem problem, Problem other)
    {
        var (own, twin) = (Table(problem), Table(other));
        if (own.Orders.Length != twin.Orders.Length || own.Machines != twin.Machines)
        {
            throw Refusal(
                $"It has {twin.Orders.Length} orders on {twin.Machines} machines, but the first flow shop has "
                + $"{own.Orders.Length} on {own.Machines}. Join files of the same size.");
        }

        twin = twin with { Orders = [.. twin.Orders.Zip(own.Orders, (order, match) => order with { Id = match.Id })] };
        var added = from wanted in Objective.For(other).OfType<Objective>()
                    join each in TwinObjective.AllOn(
                        twin, problem.Twins.Length + 2) on wanted.Measure equals each.Measure
                    select each;
        return problem with { Twins = problem.Twins.Add(twin), Objectives = [.. Objective.For(problem), .. added] };
    }

    private static LineTimes Table(Problem problem)
    {
        var state = new ShopState(problem, problem.Now ?? DateTimeOffset.UnixEpoch);
        var isDated = problem.Now is not null || problem.Orders.All(order => (order.Due ?? order.Release) is null);
        var isPlain = isDated && PlainShop.Covers(state) && problem.Events.IsDefaultOrEmpty;
        return (isPlain ? LineTimes.Of([.. state.Orders.Select(order => order.Order)], problem.Plant, state.Now) : null)
            ?? throw Refusal(
                "Flow shops can be joined only if they state their 'now', and each order takes time on every "
                + "machine, with no calendar, changeover, crew, wait or event.");
    }

    private static Problem Layouts(Problem problem, Problem other)
    {
        var (size, otherSize) = (problem.Plant.Facilities().Length, other.Plant.Facilities().Length);
        if (size != otherSize)
        {
            throw Refusal(
                $"It has {otherSize} facilities, but the first layout has {size}. Join files of the same size.");
        }

        var (flows, site) = (problem.Plant.Flows().ToList(), new Site(other));
        var rows = Match(problem.Plant.Facilities(), site.Facilities);
        foreach (var (objective, amounts) in site.Objectives.Zip(site.Flows))
        {
            var matrix = rows.Select(from => rows.Select(to => amounts[from][to]).ToImmutableArray());
            flows.Add(new(FreeName(objective.Name, flows)) { Matrix = [.. matrix] });
        }

        return problem with
        {
            Plant = problem.Plant with { Layout = problem.Plant.Layout! with { Flows = [.. flows] } },
            Objectives = [.. Objective.For(problem), .. flows[^site.Flows.Length..]],
        };
    }

    /// <summary>
    /// Each facility's index among the others: by its id if they all have one there, else by its place.
    /// </summary>
    private static int[] Match(ImmutableArray<Facility> own, ImmutableArray<Facility> others)
    {
        var index = others.IndexBy(facility => facility.Id);
        var isNamedAlike = own.All(facility => index.ContainsKey(facility.Id));
        return [.. own.Select((facility, place) => isNamedAlike ? index[facility.Id] : place)];
    }

    private static string FreeName(string name, List<Flow> taken) =>
        Enumerable.Range(taken.Count, taken.Count + 1).Select(Flow.NameAt).Prepend(name)
            .First(each => new ObjectiveNames(taken).Find(each) is null);

    private static InvalidInputException Refusal(string message) => new(new Fault("", message));
}
