using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>
/// A sequence of some of a <see cref="Line"/>'s orders, which prices all places for one more at once.
/// </summary>
internal interface ILineup
{
    void Adopt(ReadOnlySpan<int> sequence);

    void Remove(int order, int place);

    void Insert(int order, int place);

    /// <summary>Measures the sequence with an order put at each of some places.</summary>
    /// <param name="order">An order that is not in the sequence.</param>
    /// <param name="first">The first place.</param>
    /// <param name="last">The last place; at most the length of the sequence.</param>
    /// <param name="weights">For each objective, zero if it need not be measured.</param>
    /// <param name="values">Receives a row for each objective, with a column for each place.</param>
    /// <returns>The work, which does not depend on the width of the vectors.</returns>
    long Price(int order, int first, int last, double[] weights, Grid<double> values);
}
