namespace Moo.Scheduling.Search.Genetics;

/// <summary>The form of a <see cref="Genome{T}"/>.</summary>
/// <param name="Length">The length of its permutation.</param>
/// <param name="Options">How many options each of its choices has.</param>
internal sealed record Shape(int Length, int[] Options)
{
    /// <summary>Whether a move swaps two items, as on a layout. If not, it inserts one elsewhere.</summary>
    public bool Swaps { get; init; }

    /// <summary>The chance that a mutation changes a choice. By default, it changes one on average.</summary>
    public double? ChoiceMutation { get; init; }

    /// <summary>The choices that have more than one option.</summary>
    public int[] Open { get; } = [.. Enumerable.Range(0, Options.Length).Where(i => Options[i] > 1)];

    public GeneSpace<Genome<T>> ToSpace<T>(ImmutableArray<Axis> axes, long work, Func<Rng, Decoder<T>> decoder) =>
        new(axes, Math.Max(Length, Options.Length), work, random => new Arrangements<T>(this, decoder(random), random));
}
