namespace Moo.Scheduling.Search.Genetics;

/// <summary>A permutation, and a choice for each of some items. Every plant is encoded so.</summary>
/// <param name="Order">The permutation.</param>
/// <param name="Choices">For each item, which of its options it takes, from 0.</param>
/// <param name="Solution">What it stands for, once it has been evaluated.</param>
internal sealed record Genome<T>(int[] Order, int[] Choices, T? Solution = default);
