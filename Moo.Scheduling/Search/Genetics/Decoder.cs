namespace Moo.Scheduling.Search.Genetics;

/// <summary>
/// Turns any permutation and choices into a feasible solution, and measures it. It serves one worker.
/// </summary>
internal delegate T Decoder<T>(int[] order, int[] choices, Span<double> values);
