namespace Moo.Scheduling.Search.Evolving;

/// <summary>The numbers that shape an <see cref="Evolution{T}"/>.</summary>
/// <param name="Size">The population's size.</param>
/// <param name="Crossover">The chance that two parents are crossed.</param>
/// <param name="Mutation">The chance that a child is mutated.</param>
internal sealed record Breeding(int Size, double Crossover, double Mutation)
{
    /// <summary>The children of a generation: by default as many as the population, and 1 for a steady state.</summary>
    public int Brood { get; init; } = Size;

    /// <summary>How many generations may pass without a new trade-off; null for any number.</summary>
    public int? Patience { get; init; }

    /// <summary>Whether the result is the last population, and not every trade-off that was found.</summary>
    public bool ShowsPopulation { get; init; }
}
