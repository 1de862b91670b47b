namespace Moo.Scheduling.Layouts;

/// <summary>What each swap of two slots adds to a weighted sum of a layout's costs.</summary>
internal interface ISwapTable
{
    /// <summary>What a swap costs, which does not depend on the width of the vectors.</summary>
    long Work { get; }

    /// <summary>
    /// Fills the table for a solution, which its swaps then change. A large table takes many evaluations.
    /// </summary>
    /// <param name="at">The solution.</param>
    /// <param name="weights">Each flow's weight.</param>
    /// <param name="spend">Counts an evaluation's work. If it says to stop, the table is of no use.</param>
    void Build(int[] at, double[] weights, Func<long, bool> spend);

    /// <summary>The change of a swap between a busy slot and a later one that can move.</summary>
    double Change(int earlier, int later);

    void Swap(int earlier, int later);

    /// <summary>The first of the swaps with the least change that are not forbidden; null if all are.</summary>
    /// <param name="tabu">What is forbidden.</param>
    /// <param name="aspiration">A swap that changes less than this is never forbidden.</param>
    (int Earlier, int Later)? Best(Returns tabu, double aspiration);
}
