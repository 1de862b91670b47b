namespace Moo.Scheduling;

/// <summary>Anything that needs a location: a machine, a cell, a store, a dock.</summary>
/// <param name="Id">Unique among the layout's facilities. A machine of the same id is this facility.</param>
/// <param name="Location">The id of the location that it must keep, if it cannot move.</param>
public sealed record Facility(string Id, string? Location = null);
