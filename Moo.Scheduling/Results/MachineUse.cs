namespace Moo.Scheduling;

/// <summary>How a schedule uses a machine.</summary>
/// <param name="Machine">The machine's id.</param>
/// <param name="Load">Its processing time, without pauses.</param>
/// <param name="ChangeoverTime">Its changeovers, without pauses.</param>
public sealed record MachineUse(string Machine, TimeSpan Load, TimeSpan ChangeoverTime);
