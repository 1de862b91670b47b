namespace Moo.Scheduling.Search.Genetics;

/// <summary>How the children of real vectors scatter.</summary>
/// <param name="Index">The distribution index: the higher, the nearer they stay to their parents.</param>
/// <param name="Clips">
/// Whether a child beyond a bound is set to that bound. If not, the distributions are cut off there.
/// </param>
internal sealed record RealSpread(double Index, bool Clips);
