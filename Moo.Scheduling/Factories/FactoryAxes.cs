using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories;

/// <summary>Tells an engine about a factory's objectives.</summary>
internal static class FactoryAxes
{
    /// <summary>The share of a plan's operations that a shop floor can take a change to in its stride.</summary>
    private const double FewChanges = 0.05;

    /// <param name="admission">The factory.</param>
    /// <param name="gauge">Its objectives.</param>
    /// <param name="leastRun">The evaluations that settle a search.</param>
    /// <param name="only">The values of the only plan, if nothing is left to decide.</param>
    public static ImmutableArray<Axis> Of(Admission admission, Gauge gauge, long leastRun, double[]? only)
    {
        var (factory, measures) = (admission.Factory, gauge.Measures);
        var bounds = new FactoryBounds(factory, gauge, admission.Alone);
        return
        [
            .. Objective.Criteria(admission.State.Problem).Select((criterion, i) => new Axis(
                criterion,
                only?[i] ?? bounds.Of(measures[i]),
                gauge.ResolutionOf(measures[i]),
                IsHard: !measures[i].DependsOnLoadsAlone(),
                leastRun)
            {
                Leads = measures[i] == Measure.PlanChanges
                    || i == Array.FindIndex(measures, MeasureTraits.IsAboutLateness),
                Leeway = measures[i] == Measure.PlanChanges ? FewChanges * factory.Baseline.Common.Length : 0,
            }),
        ];
    }
}
