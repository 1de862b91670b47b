namespace Moo.Scheduling;

/// <summary>What kinds of plant have in common.</summary>
public static class PlantKinds
{
    /// <summary>Whether its solutions are schedules, as those of job shops and flow shops are.</summary>
    public static bool HasSchedule(this PlantKind kind) => kind is PlantKind.JobShop or PlantKind.FlowShop;
}
