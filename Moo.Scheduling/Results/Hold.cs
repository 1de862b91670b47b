namespace Moo.Scheduling;

/// <summary>A part of a late order's time.</summary>
/// <param name="Cause">What takes it.</param>
/// <param name="Duration">How long, in whole minutes.</param>
public sealed record Hold(HoldCause Cause, TimeSpan Duration)
{
    /// <summary>The order's step that is held, or at work.</summary>
    public string? Step { get; init; }

    /// <summary>That step's machine.</summary>
    public string? Machine { get; init; }

    /// <summary>The crew that is busy or away.</summary>
    public string? Crew { get; init; }

    /// <summary>The other order that holds it. In a long queue, only the last few are named.</summary>
    public string? Order { get; init; }
}
