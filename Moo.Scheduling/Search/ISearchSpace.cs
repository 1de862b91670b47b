namespace Moo.Scheduling.Search;

/// <summary>A compiled problem as an engine sees it, with solutions of type <typeparamref name="T"/>.</summary>
internal interface ISearchSpace<T>
{
    ImmutableArray<Axis> Axes { get; }

    /// <summary>How many elements a solution arranges. Effort and memory are reckoned from it.</summary>
    int Size { get; }

    /// <summary>The fewest evaluations with which a local search can be expected to find something new.</summary>
    long ShortestRun { get; }

    /// <summary>Whether its kernels have a <see cref="IKernel{T}.Survey"/>.</summary>
    bool CanSurvey => false;

    IKernel<T> CreateKernel(IWorker<T> worker);
}
