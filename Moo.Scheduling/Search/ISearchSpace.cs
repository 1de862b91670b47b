namespace Moo.Scheduling.Search;

/// <summary>A plant as the default engine sees it, with solutions of type <typeparamref name="T"/>.</summary>
internal interface ISearchSpace<T> : ISpace
{
    /// <summary>The fewest evaluations with which a local search can be expected to find something new.</summary>
    long ShortestRun { get; }

    /// <summary>Whether its kernels have a <see cref="IKernel{T}.Survey"/>.</summary>
    bool CanSurvey => false;

    IKernel<T> CreateKernel(IWorker<T> worker);
}
