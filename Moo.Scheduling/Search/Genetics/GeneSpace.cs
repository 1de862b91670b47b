namespace Moo.Scheduling.Search.Genetics;

/// <summary>A problem as the papers' engines see it, with genomes of type <typeparamref name="T"/>.</summary>
/// <param name="Axes">Its objectives.</param>
/// <param name="Size">The length of a genome.</param>
/// <param name="Work">What an evaluation costs, in the units of <see cref="IWorker{T}.Spend"/>.</param>
/// <param name="CreateGenetics">Makes one worker's operators.</param>
internal sealed record GeneSpace<T>(
    ImmutableArray<Axis> Axes, int Size, long Work, Func<Rng, IGenetics<T>> CreateGenetics) : ISpace
{
    /// <summary>The size as HBMOLS reckons it: orders times machines, or the square of the facilities.</summary>
    public long Bulk { get; init; } = Size;

    /// <summary>Whether it has local fronts that trap a search.</summary>
    public bool IsMultimodal { get; init; }

    /// <summary>Whether its genetics are <see cref="RealVectors"/>.</summary>
    public bool IsReal { get; init; }
}
