using System.Runtime.InteropServices;

namespace Moo.Preferences.Learning;

/// <summary>Alternatives as positions on the axes, in a column of whole vectors for each criterion.</summary>
internal sealed class Points
{
    public Points(Axis[] axes, IReadOnlyList<double[]> costs)
    {
        (Count, Columns) = (costs.Count, new Lanes[axes.Length][]);
        for (var i = 0; i < axes.Length; i++)
        {
            var column = Flat(Columns[i] = Column());
            for (var p = 0; p < Count; p++)
            {
                column[p] = axes[i].Position(costs[p][i]);
            }
        }
    }

    public int Count { get; }

    public Lanes[][] Columns { get; }

    public static Span<int> Flat(Lanes[] column) => MemoryMarshal.Cast<Lanes, int>(column.AsSpan());

    public int At(int criterion, int point) => Flat(Columns[criterion])[point];

    /// <summary>Room for a number for each point.</summary>
    public Lanes[] Column() => new Lanes[(Count + Lanes.Count - 1) / Lanes.Count];
}
