using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>Comparisons in columns, so that a model is tried on a vector of them at a time.</summary>
internal sealed class Evidence
{
    private readonly Vector<int>[] _ahead;
    private readonly Vector<int>[] _level;
    private readonly Vector<int>[] _behind;

    public Evidence(Axis[] axes, List<Comparison> comparisons)
    {
        Chosen = new(axes, comparisons.ConvertAll(comparison => comparison.Chosen));
        Others = new(axes, comparisons.ConvertAll(comparison => comparison.Other));
        (_ahead, _level, _behind) = (Chosen.Column(), Chosen.Column(), Chosen.Column());
        for (var c = 0; c < comparisons.Count; c++)
        {
            Points.Lanes(_ahead)[c] = comparisons[c].Ahead;
            Points.Lanes(_level)[c] = comparisons[c].Level;
            Points.Lanes(_behind)[c] = comparisons[c].Behind;
        }
    }

    public Points Chosen { get; }

    public Points Others { get; }

    public int Count => Chosen.Count;

    public int Criteria => Chosen.Columns.Length;

    /// <summary>The misfits of the comparisons in vector <paramref name="v"/>, given the chosen ones' leads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Misfit(int v, Vector<int> leads) => Vector.ConditionalSelect(
        Vector.GreaterThan(leads, Vector<int>.Zero),
        _ahead[v],
        Vector.ConditionalSelect(Vector.Equals(leads, Vector<int>.Zero), _level[v], _behind[v]));
}
