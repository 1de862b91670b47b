namespace Moo.Scheduling;

/// <summary>A place for one facility.</summary>
/// <param name="Id">Unique among the layout's locations.</param>
/// <param name="X">Its first coordinate, in any unit. It is not needed beside <see cref="Layout.Distances"/>.</param>
/// <param name="Y">Its second coordinate, in the same unit.</param>
public sealed record Location(string Id, double? X = null, double? Y = null);
