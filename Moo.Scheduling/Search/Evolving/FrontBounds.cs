using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling.Search.Evolving;

/// <summary>
/// Estimates the ideal and the nadir point as PMRPEA does: NSGA-II with extremized crowding (Deb, Chaudhuri and
/// Miettinen, 2006) runs until the box between them is steady, and that box is then broadened.
/// </summary>
internal static class FrontBounds
{
    // The box is steady when no side has changed by more than this share in this many generations.
    private const double Tolerance = 0.01;
    private const int SteadyGenerations = 20;

    /// <summary>Every worker searches, and all get the same box. It is null if the budget ran out.</summary>
    /// <param name="lab">The worker's lab.</param>
    /// <param name="breeding">The population and its operators.</param>
    /// <param name="share">The most of the budget that it may use.</param>
    /// <param name="broadening">The share of its width that the box gains on each side.</param>
    public static Box? Estimate<T>(Lab<T> lab, Breeding breeding, double share, double broadening)
    {
        var evolution = new Evolution<T>(lab, new CrowdedSelection(Crowding.Extremized), breeding);
        var (anchor, steady) = ((Box?)null, 0);
        do
        {
            evolution.Advance();
            var box = Box.AroundFront(evolution.Population.Values());
            (anchor, steady) = anchor is not null && IsSteady(anchor, box) ? (anchor, steady + 1) : (box, 0);
        }
        while (steady < SteadyGenerations && lab.IsBefore(share));

        var everyones = lab.Worker.Gather(evolution.Population);
        return lab.IsRunning ? Box.AroundFront(everyones.Values()).Broaden(broadening) : null;
    }

    // A box that drifts is not steady either, though its diameter may be.
    private static bool IsSteady(Box before, Box now) =>
        Enumerable.Range(0, now.Least.Length).All(i =>
            Math.Abs(now.Least[i] - before.Least[i]) + Math.Abs(now.Most[i] - before.Most[i])
            <= Tolerance * (now.Most[i] - now.Least[i]));
}
