using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>Judges partial sequences for a <see cref="Beam{TVector}"/>. It sums each up in a row of numbers.</summary>
internal interface IGuide
{
    /// <summary>The numbers of a partial sequence. They are all zero for the empty one.</summary>
    int Numbers { get; }

    /// <summary>What <see cref="Judge"/> costs for each column that it looks at, and each machine.</summary>
    double Work { get; }

    /// <summary>Judges the ways to add one order, and tells whether that is to go at the back.</summary>
    /// <param name="partial">The partial sequence.</param>
    /// <param name="count">How many orders it holds.</param>
    /// <param name="left">The columns of the orders that it lacks.</param>
    /// <param name="guides">
    /// Receives a guide for each of those: less is better, and the greatest float is hopeless.
    /// </param>
    bool Judge(Row<float> partial, int count, Columns left, Row<float> guides);

    /// <summary>Adds an order to a partial sequence.</summary>
    void Add(Span<float> partial, int column, bool atBack);
}
