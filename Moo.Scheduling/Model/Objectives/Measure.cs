namespace Moo.Scheduling;

/// <summary>What an objective measures, for the code that has a fast way to compute or bound it.</summary>
internal enum Measure
{
    Makespan,
    TotalWorkload,
    MaxWorkload,
    WorkloadVariance,
    Cost,
    TotalFlowTime,
    TotalTardiness,
    WeightedTardiness,
    MaxTardiness,
    LateOrders,
    ChangeoverTime,
    PlanChanges,
    Custom,
}
