namespace Moo.Scheduling;

/// <summary>
/// Something that happened on the shop floor. Events count by their times, in whatever order they come.
/// </summary>
public abstract record PlantEvent
{
    private protected PlantEvent(DateTimeOffset at) => At = at;

    /// <summary>When it happened.</summary>
    public DateTimeOffset At { get; init; }
}

/// <summary>A machine is out of use, by breakdown or for planned maintenance.</summary>
/// <param name="Machine">The machine's id.</param>
/// <param name="At">When it stops.</param>
/// <param name="Until">When it is expected back. Without this, it is down until a <see cref="MachineUp"/>.</param>
public sealed record MachineDown(string Machine, DateTimeOffset At, DateTimeOffset? Until = null) : PlantEvent(At);

/// <summary>A machine is back. This ends every downtime of it that has begun by then.</summary>
/// <param name="Machine">The machine's id.</param>
/// <param name="At">When it is back.</param>
public sealed record MachineUp(string Machine, DateTimeOffset At) : PlantEvent(At);

/// <summary>A step has started. Every schedule keeps its machine and its start.</summary>
/// <param name="Order">The order's id.</param>
/// <param name="Step">The step's id.</param>
/// <param name="Machine">The machine that it runs on.</param>
/// <param name="At">When it started.</param>
public sealed record OperationStarted(string Order, string Step, string Machine, DateTimeOffset At) : PlantEvent(At);

/// <summary>A step is done. It leaves the plan, and so do the steps before it.</summary>
/// <param name="Order">The order's id.</param>
/// <param name="Step">The step's id.</param>
/// <param name="At">When it ended.</param>
public sealed record OperationFinished(string Order, string Step, DateTimeOffset At) : PlantEvent(At)
{
    /// <summary>The machine that ran it, for when its start was not reported.</summary>
    public string? Machine { get; init; }
}
