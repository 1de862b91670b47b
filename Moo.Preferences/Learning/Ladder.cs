using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Moo.Preferences.Learning;

/// <summary>
/// One criterion's part of a score: a level in each of the four profiles, and the gain for meeting it. The lanes hold
/// either eight models, to score one alternative, or one model, to score eight.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Ladder(ReadOnlySpan<Lanes> levels, ReadOnlySpan<Lanes> places, Lanes weight)
{
    private readonly Lanes _level0 = levels[0], _gain0 = places[0] * weight;
    private readonly Lanes _level1 = levels[1], _gain1 = places[1] * weight;
    private readonly Lanes _level2 = levels[2], _gain2 = places[2] * weight;
    private readonly Lanes _level3 = levels[3], _gain3 = places[3] * weight;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Ladder Of(Hypothesis model, int criterion)
    {
        Span<Lanes> levels = [default, default, default, default], places = [default, default, default, default];
        for (var h = 0; h < model.Profiles; h++)
        {
            (levels[h], places[h]) = (Vector256.Create(model.Level(criterion, h)), Vector256.Create(model.Place(h)));
        }

        return new(levels, places, Vector256.Create(model.Weights[criterion]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Score(Lanes position) =>
        Vector256.AndNot(_gain0, Vector256.GreaterThan(position, _level0))
        + Vector256.AndNot(_gain1, Vector256.GreaterThan(position, _level1))
        + Vector256.AndNot(_gain2, Vector256.GreaterThan(position, _level2))
        + Vector256.AndNot(_gain3, Vector256.GreaterThan(position, _level3));
}
