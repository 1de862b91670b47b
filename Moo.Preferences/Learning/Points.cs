using System.Numerics;
using System.Runtime.InteropServices;

namespace Moo.Preferences.Learning;

/// <summary>Alternatives as positions on the axes, in a column of whole vectors for each criterion.</summary>
internal sealed class Points
{
    public Points(Axis[] axes, IReadOnlyList<double[]> costs)
    {
        (Count, Columns) = (costs.Count, new Vector<int>[axes.Length][]);
        for (var i = 0; i < axes.Length; i++)
        {
            var column = Lanes(Columns[i] = Column());
            for (var p = 0; p < Count; p++)
            {
                column[p] = axes[i].Position(costs[p][i]);
            }
        }
    }

    public int Count { get; }

    public Vector<int>[][] Columns { get; }

    public static Span<int> Lanes(Vector<int>[] column) => MemoryMarshal.Cast<Vector<int>, int>(column.AsSpan());

    /// <summary>Room for a number for each point.</summary>
    public Vector<int>[] Column() => new Vector<int>[(Count + Vector<int>.Count - 1) / Vector<int>.Count];
}
