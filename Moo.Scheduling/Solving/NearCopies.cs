using Moo.Preferences;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Solving;

/// <summary>
/// Thins a front to real trade-offs. In a large factory, a minute's changeover can be traded for a minute's lateness in
/// countless ways, and the best-ranked plans would all be one plan.
/// </summary>
internal sealed class NearCopies(TradeOff[] front, ImmutableArray<Axis> axes)
{
    /// <summary>With fewer operations, every plan is a choice of its own.</summary>
    public const int FromSize = 100;

    /// <summary>Two plans must differ in an objective by this share of its range.</summary>
    private const double ValueShare = 0.08;

    /// <summary>Values that are small beside the range count by their own size, down to this share of it.</summary>
    private const double Finest = 0.02;

    /// <summary>They must also differ in this share of their operations, unless few changes are an objective.</summary>
    private const double PlaceShare = 0.1;

    private readonly bool _comparesPlaces = axes.All(axis => axis.Criterion.Name != Objective.PlanChanges.Name);
    private readonly Dictionary<TradeOff, long[]> _places = [];
    private readonly double[] _ranges =
        [.. axes.Select((_, i) => front.Max(plan => plan.Values[i]) - front.Min(plan => plan.Values[i]))];

    /// <summary>
    /// Keeps the planner's favourite and the best of each leading objective, whatever they resemble. The best-ranked
    /// plan and the other extremes stay if they are other plans, and the rest if their values differ too.
    /// </summary>
    public TradeOff[] Thin(Preference preference)
    {
        var ranked = preference.Sort(axes.Criteria(), front.Select(plan => plan.Values)).Select(i => front[i]).ToList();
        var extremes = axes.Select((_, i) => ranked.MinBy(plan => plan.Values[i])!).ToList();
        var favourite = ranked.Take(preference == Preference.Balanced ? 0 : 1);
        var kept = favourite.Union(extremes.Where((_, i) => axes[i].Leads)).ToList();
        foreach (var plan in ranked.Take(1).Union(extremes).Union(ranked).Except(kept).ToList())
        {
            var standsOut = plan == ranked[0] || extremes.Contains(plan)
                || kept.TrueForAll(other => ValuesDiffer(plan, other));
            if (standsOut && kept.TrueForAll(other => PlacesDiffer(plan, other)))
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
