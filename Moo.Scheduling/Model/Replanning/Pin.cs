namespace Moo.Scheduling;

/// <summary>The planner's own decision on a step, which every schedule keeps until the step has started.</summary>
/// <param name="Order">The order's id.</param>
/// <param name="Step">The step's id.</param>
/// <param name="Machine">The machine that is to run it.</param>
/// <param name="Start">When it is to start, if that is fixed too.</param>
public sealed record Pin(string Order, string Step, string Machine, DateTimeOffset? Start = null);
