namespace Moo.Scheduling;

/// <summary>The families that measures fall into.</summary>
internal static class MeasureTraits
{
    /// <summary>Whether the choice of machines fixes it, whatever the sequence.</summary>
    public static bool DependsOnLoadsAlone(this Measure measure) =>
        measure is Measure.TotalWorkload or Measure.MaxWorkload or Measure.WorkloadVariance or Measure.Cost;

    /// <summary>Whether it follows from when each order is complete.</summary>
    public static bool DependsOnCompletionsAlone(this Measure measure) =>
        measure is Measure.Makespan or Measure.TotalFlowTime || measure.IsAboutLateness();

    /// <summary>Whether it is zero when no order is late.</summary>
    public static bool IsAboutLateness(this Measure measure) =>
        measure is Measure.TotalTardiness or Measure.WeightedTardiness or Measure.MaxTardiness or Measure.LateOrders;
}
