using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Moo.Preferences.Learning;

/// <summary>
/// Two alternatives, and the misfit of a model that puts the chosen one ahead of the other, level with it or behind it.
/// A misfit is minus the logarithm of a likelihood, in units of which <see cref="Nat"/> make one.
/// </summary>
internal sealed record Comparison(double[] Chosen, double[] Other, int Ahead, int Level, int Behind)
{
    public const int Nat = 256;

    // About one answer in thirty is wrong in each of the two ways.
    private const int Slip = (int)(3.5 * Nat);

    // A planner may name one of two that are level, and then more likely the more balanced.
    private const int Leaning = (int)(2.9 * Nat);
    private const int Whim = (int)(3.3 * Nat);

    /// <summary>A planner who has slipped once is likelier to slip again, so the first slip counts twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Surprise(int misfit) => misfit + Math.Min(misfit, Slip);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Surprise(Lanes misfit) => misfit + Vector256.Min(misfit, Vector256.Create(Slip));

    public static Comparison Tie(double[] chosen, double[] other) => new(chosen, other, Slip, 0, Slip);

    public static Comparison Answer(double[] chosen, double[] other, bool winsTies) =>
        new(chosen, other, 0, winsTies ? Leaning : Whim, Slip);

    /// <summary>
    /// One part of a pick over <paramref name="others"/>. If all are level, the chosen one loses half of the ties, and
    /// the parts add up to the chance of a blind pick. A pick that slips loses to many at once, so each counts less.
    /// </summary>
    public static Comparison Pick(double[] chosen, double[] other, bool winsTies, int others)
    {
        var level = (int)(2 * Nat * Math.Log(others + 1) / others);
        return new(chosen, other, 0, winsTies ? 0 : level, level + (int)(Slip / Math.Min(3, Math.Sqrt(others))));
    }

    public int Misfit(int lead) => lead > 0 ? Ahead : lead < 0 ? Behind : Level;
}
