namespace Moo.Scheduling;

/// <summary>A step whose machine is chosen.</summary>
/// <param name="Machine">The machine's index in the plant.</param>
/// <param name="Minutes">How long it takes there. A step of no duration does not wait for its machine.</param>
public readonly record struct AssignedStep(int Machine, int Minutes);
