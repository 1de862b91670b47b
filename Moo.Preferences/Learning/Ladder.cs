using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>One criterion's part of a score: a level for each of the four profiles, and the gain for meeting it.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Ladder(ReadOnlySpan<int> levels, ReadOnlySpan<int> places, int weight)
{
    private readonly Vector<int> _level0 = new(levels[0]), _gain0 = new(places[0] * weight);
    private readonly Vector<int> _level1 = new(levels[1]), _gain1 = new(places[1] * weight);
    private readonly Vector<int> _level2 = new(levels[2]), _gain2 = new(places[2] * weight);
    private readonly Vector<int> _level3 = new(levels[3]), _gain3 = new(places[3] * weight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Score(Vector<int> positions) =>
        Vector.AndNot(_gain0, Vector.GreaterThan(positions, _level0))
        + Vector.AndNot(_gain1, Vector.GreaterThan(positions, _level1))
        + Vector.AndNot(_gain2, Vector.GreaterThan(positions, _level2))
        + Vector.AndNot(_gain3, Vector.GreaterThan(positions, _level3));
}
