using Moo.Scheduling.Situation;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OrTools.Models.Layouts;

/// <summary>A layout, with its distances and flows as whole numbers.</summary>
internal sealed class LayoutFormulation : IFormulation
{
    private const string Mend = "Give distances and amounts with five decimals at most between them. "
        + "Straight-line distances have more: give them rounded, as 'distances'.";

    private readonly CompiledLayout _compiled;
    private readonly decimal[][] _distances;
    private readonly double _perDistance;

    /// <exception cref="Preferences.InvalidInputException">A flow's cost cannot be counted exactly.</exception>
    public LayoutFormulation(CompiledLayout compiled)
    {
        (_compiled, _distances) = (compiled, DistancesOf(compiled.Problem.Plant.Layout!, compiled.Site));
        _perDistance = Scale.Denominator(_distances.SelectMany(row => row).Distinct());
        Scales = [.. Site.Objectives.Zip(Site.Flows, ScaleOf)];
        Links =
        [
            .. from a in Enumerable.Range(0, Site.Facilities.Length)
               from b in Enumerable.Range(0, a)
               where Array.Exists(Site.Flows, flow => flow[a][b] + flow[b][a] > 0)
               select (a, b),
        ];
    }

    public Site Site => _compiled.Site;

    public ImmutableArray<Scale> Scales { get; }

    /// <summary>The pairs of facilities with a flow between them.</summary>
    public List<(int A, int B)> Links { get; }

    public long Decisions => Links.Sum(link => (long)Places(link.A) * Places(link.B))
        + ((long)Site.Facilities.Length * Site.Locations.Length);

    public int MostDetail => 0;

    public IModel Build(int detail) => new LayoutModel(this, _compiled);

    /// <summary>What a flow from one facility to another costs in ticks, if they stand at two locations.</summary>
    public long Cost(int objective, (int From, int To) facilities, (int From, int To) locations) => (long)(
        (decimal)Site.Flows[objective][facilities.From][facilities.To]
        * _distances[locations.From][locations.To]
        * Scales[objective].PerUnit);

    // The difference of two doubles would have a long tail of decimals.
    private static decimal[][] DistancesOf(Layout layout, Site site) =>
        layout.Distances.IsDefaultOrEmpty && layout.Metric == Metric.Rectilinear
            ? [.. site.Locations.Select(a => site.Locations.Select(b => Blocks(a, b)).ToArray())]
            : [.. site.Distances.Select(row => Array.ConvertAll(row, distance => (decimal)distance))];

    private static decimal Blocks(Location a, Location b) =>
        Math.Abs((decimal)a.X!.Value - (decimal)b.X!.Value) + Math.Abs((decimal)a.Y!.Value - (decimal)b.Y!.Value);

    private int Places(int facility) => Site.Fixed[facility] is null ? Site.Locations.Length : 1;

    private Scale ScaleOf(IObjective objective, double[][] flow) => Scale.Of(
        objective.Name,
        _perDistance * Scale.Denominator(flow.SelectMany(row => row).Distinct().Select(amount => (decimal)amount)),
        flow.Sum(row => row.Sum()) * Site.Distances.Max(row => row.Max()),
        Mend);
}
