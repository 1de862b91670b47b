namespace Moo.Scheduling.Search;

/// <summary>
/// One worker's means to make and improve solutions. It offers its worker each one that it evaluates.
/// </summary>
internal interface IKernel<T>
{
    /// <summary>The best guesses at an objective, the quickest first. They are the same each time.</summary>
    IEnumerable<T> Guess(int objective);

    /// <summary>Draws a solution that suits an objective.</summary>
    /// <param name="objective">The objective's index.</param>
    /// <param name="noise">From near 0, for a variation on a guess, to 1, for a random solution.</param>
    T Create(int objective, double noise);

    /// <summary>A solution that lies a share of the way along a path from one solution to another.</summary>
    T Relink(T origin, T guide, double share);

    /// <summary>Roughly how many moves lie between two solutions.</summary>
    long Distance(T a, T b);

    /// <summary>Searches from a start, and gives what served the goal best. It evaluates at least the start.</summary>
    Candidate<T> Improve(T start, Goal goal, long evaluations);

    /// <summary>
    /// Builds a solution from nothing, with more care each time that it is asked; null if that fails.
    /// </summary>
    /// <param name="goal">What the solution is for.</param>
    /// <param name="best">The least value so far of the objective in focus.</param>
    /// <param name="evaluations">The most that it may use. It uses none if building can do no more.</param>
    Candidate<T>? Build(Goal goal, double best, long evaluations) => null;

    /// <summary>Evaluates every neighbour of a solution, if the kernel has a quick way to.</summary>
    void Survey(T solution)
    {
    }
}
