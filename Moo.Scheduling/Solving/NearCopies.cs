using Moo.Preferences;

namespace Moo.Scheduling.Solving;

/// <summary>
/// Thins a front to real trade-offs. In a large factory, a minute's changeover can be traded for a minute's lateness in
/// countless ways, and the best-ranked plans would all be one plan.
/// </summary>
internal sealed class NearCopies(TradeOff[] front, ImmutableArray<Criterion> criteria)
{
    /// <summary>With fewer operations, every plan is a choice of its own.</summary>
    public const int FromSize = 100;

    /// <summary>Two plans must differ in an objective by this share of its range.</summary>
    private const double ValueShare = 0.08;

    /// <summary>Values that are small beside the range count by their own size, down to this share of it.</summary>
    private const double Finest = 0.02;

    /// <summary>They must also differ in this share of their operations, unless few changes are an objective.</summary>
    private const double PlaceShare = 0.1;

    private readonly bool _comparesPlaces = criteria.All(criterion => criterion.Name != Objective.PlanChanges.Name);
    private readonly Dictionary<TradeOff, long[]> _places = [];
    private readonly double[] _ranges =
        [.. criteria.Select((_, i) => front.Max(plan => plan.Values[i]) - front.Min(plan => plan.Values[i]))];

    /// <summary>
    /// Keeps the best-ranked plan, the best of each objective, and each that differs from all those kept before it.
    /// </summary>
    public TradeOff[] Thin(Preference preference)
    {
        var ranked = preference.Sort(criteria, front.Select(plan => plan.Values)).Select(i => front[i]).ToList();
        var extremes = criteria.Select((_, i) => ranked.MinBy(plan => plan.Values[i])!);
        var kept = extremes.Prepend(ranked[0]).Distinct().ToList();
        foreach (var plan in ranked)
        {
            if (kept.TrueForAll(other => ValuesDiffer(plan, other))
                && kept.TrueForAll(other => PlacesDiffer(plan, other)))
            {
                kept.Add(plan);
            }
        }

        return [.. kept];
    }

    private bool ValuesDiffer(TradeOff one, TradeOff other) =>
        one.Values.Zip(other.Values, _ranges).Any(axis =>
        {
            var (a, b, range) = axis;
            return Math.Abs(a - b) > ValueShare * Math.Clamp(Math.Max(Math.Abs(a), Math.Abs(b)), Finest * range, range);
        });

    private bool PlacesDiffer(TradeOff one, TradeOff other) =>
        !_comparesPlaces
        || PlacesOf(one)
            .Zip(PlacesOf(other))
            .Where(pair => pair.First != pair.Second)
            .Skip((int)(PlaceShare * PlacesOf(one).Length))
            .Any();

    private long[] PlacesOf(TradeOff plan) => _places.GetValueOrDefault(plan) ?? (_places[plan] = plan.Places!());
}
