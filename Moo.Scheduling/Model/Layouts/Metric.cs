namespace Moo.Scheduling;

/// <summary>How far apart two coordinates are.</summary>
public enum Metric
{
    /// <summary>Along aisles at right angles.</summary>
    Rectilinear,

    /// <summary>In a straight line.</summary>
    Euclidean,
}
