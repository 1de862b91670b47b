namespace Moo.Scheduling.Search.Genetics;

/// <summary>One worker's means to draw, vary and measure genomes. No operator changes its arguments.</summary>
internal interface IGenetics<T>
{
    T Create();

    (T First, T Second) Cross(T first, T second);

    /// <summary>The mutation of an evolutionary algorithm, which may leave a genome as it is.</summary>
    T Mutate(T genome);

    /// <summary>Makes random moves of the kind that <see cref="Neighbours"/> makes.</summary>
    T Shake(T genome, int moves);

    /// <summary>Every neighbour once, in random order.</summary>
    IEnumerable<T> Neighbours(T genome);

    /// <summary>Measures a genome, and gives it back with all that is needed to describe it.</summary>
    T Evaluate(T genome, Span<double> values);
}
