namespace Moo.Scheduling.Situation;

/// <summary>A valid layout with everything spelt out: facilities, distances, and a matrix for each objective.</summary>
internal sealed class Site
{
    private readonly Problem _problem;
    private readonly Dictionary<string, int> _facilityIndex;

    public Site(Problem problem)
    {
        (_problem, Facilities, Locations) = (problem, problem.Plant.Facilities(), problem.Plant.Layout!.Locations);
        _facilityIndex = Facilities.IndexBy(facility => facility.Id);
        var locationIndex = Locations.IndexBy(location => location.Id);
        Fixed = [.. Facilities.Select(facility => facility.Location is { } id ? locationIndex[id] : (int?)null)];
        Distances = DistancesOf(problem.Plant.Layout);
        Objectives = Objective.For(problem);
        Flows = [.. Objectives.Select(objective => AmountsOf((Flow)ObjectiveNames.Of(problem).Find(objective.Name)!))];
    }

    public ImmutableArray<IObjective> Objectives { get; }

    public ImmutableArray<Facility> Facilities { get; }

    public ImmutableArray<Location> Locations { get; }

    /// <summary>The index of the location that each facility must keep, if any.</summary>
    public int?[] Fixed { get; }

    /// <summary>From each location to each.</summary>
    public double[][] Distances { get; }

    /// <summary>For each objective, from each facility to each.</summary>
    public double[][][] Flows { get; }

    /// <summary>The facilities with the ids of their locations, which an assignment counts from 1.</summary>
    public IEnumerable<Facility> Placed(IEnumerable<int> assignment) =>
        Facilities.Zip(assignment, (facility, at) => facility with { Location = Locations[at - 1].Id });

    private static double[][] DistancesOf(Layout layout) =>
        layout.Distances.IsDefaultOrEmpty
            ? [.. layout.Locations.Select(a => layout.Locations.Select(b => Between(a, b, layout.Metric)).ToArray())]
            : [.. layout.Distances.Select(row => row.ToArray())];

    private static double Between(Location a, Location b, Metric metric)
    {
        var (x, y) = (Math.Abs(a.X!.Value - b.X!.Value), Math.Abs(a.Y!.Value - b.Y!.Value));
        return metric == Metric.Rectilinear ? x + y : Math.Sqrt((x * x) + (y * y));
    }

    private double[][] AmountsOf(Flow flow)
    {
        double[][] amounts = flow.Matrix.IsDefaultOrEmpty
            ? [.. Facilities.Select(_ => new double[Facilities.Length])]
            : [.. flow.Matrix.Select(row => row.ToArray())];
        foreach (var link in flow.Links.OrNone()
            .Concat(flow.Routings is { } traffic ? Haulage.Of(_problem, traffic) : []))
        {
            amounts[_facilityIndex[link.From]][_facilityIndex[link.To]] += link.Amount;
        }

        return amounts;
    }
}
