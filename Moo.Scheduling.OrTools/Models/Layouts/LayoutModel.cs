using Google.OrTools.Sat;
using Moo.Scheduling.OrTools.Native;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OrTools.Models.Layouts;

/// <summary>
/// Adams and Johnson's linear form of a layout: each pair of linked facilities takes one pair of locations.
/// </summary>
internal sealed class LayoutModel : IModel
{
    private readonly LayoutFormulation _layout;
    private readonly CompiledLayout _compiled;
    private readonly LinearExprBuilder[] _costs;

    /// <summary>For each facility, the locations that it may take.</summary>
    private readonly Dictionary<int, BoolVar>[] _at;

    public LayoutModel(LayoutFormulation layout, CompiledLayout compiled)
    {
        (_layout, _compiled) = (layout, compiled);
        _costs = [.. layout.Scales.Select(_ => LinearExpr.NewBuilder())];
        _at = [.. layout.Site.Fixed.Select((kept, facility) => Place(facility, kept))];
        foreach (var rivals in _at.SelectMany(places => places).GroupBy(place => place.Key, place => place.Value))
        {
            Sat.AddAtMostOne(rivals);
        }

        layout.Links.ForEach(link => Connect(link.A, link.B));
        Objectives = [.. layout.Scales.Select(scale => Sat.Between(0, scale.Greatest))];
        foreach (var (objective, cost) in Objectives.Zip(_costs))
        {
            Sat.Add(objective == cost);
        }
    }

    public CpModel Sat { get; } = new();

    public ImmutableArray<IntVar> Objectives { get; }

    public IEnumerable<TradeOff> Realise(Reply reply) =>
        [_compiled.Adopt([.. _at.Select(places => places.Single(place => reply.Holds(place.Value)).Key + 1)])];

    private Dictionary<int, BoolVar> Place(int facility, int? kept)
    {
        var locations = kept is { } only ? [only] : Enumerable.Range(0, _layout.Site.Locations.Length);
        var places = locations.ToDictionary(location => location, _ => Sat.Flag());
        Sat.AddExactlyOne(places.Values);
        foreach (var (location, isThere) in places)
        {
            Charge(isThere, (facility, facility), (location, location));
        }

        return places;
    }

    private void Connect(int a, int b)
    {
        var pairs = (from here in _at[a].Keys
                     from there in _at[b].Keys
                     where here != there
                     select (Here: here, There: there, IsTaken: Sat.Flag())).ToList();
        Tie(_at[a], pairs.ToLookup(pair => pair.Here, pair => pair.IsTaken));
        Tie(_at[b], pairs.ToLookup(pair => pair.There, pair => pair.IsTaken));
        foreach (var (here, there, isTaken) in pairs)
        {
            Charge(isTaken, (a, b), (here, there));
            Charge(isTaken, (b, a), (there, here));
        }
    }

    private void Tie(Dictionary<int, BoolVar> places, ILookup<int, BoolVar> pairs)
    {
        foreach (var (location, isThere) in places)
        {
            Sat.AddExactlyOne([isThere.Not(), .. pairs[location]]);
        }
    }

    private void Charge(BoolVar isTaken, (int, int) facilities, (int, int) locations)
    {
        foreach (var (objective, cost) in _costs.Index())
        {
            cost.AddTerm(isTaken, _layout.Cost(objective, facilities, locations));
        }
    }
}
