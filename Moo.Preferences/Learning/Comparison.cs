namespace Moo.Preferences.Learning;

/// <summary>
/// Two alternatives, and the misfit of a model that puts the chosen one ahead of the other, level with it or behind it.
/// A misfit is minus the logarithm of a likelihood, in units of which <see cref="Nat"/> make one.
/// </summary>
internal sealed record Comparison(double[] Chosen, double[] Other, int Ahead, int Level, int Behind)
{
    public const int Nat = 256;

    /// <summary>A slip: about one answer in thirty.</summary>
    public static readonly int Slip = (int)(4.2 * Nat);

    // A planner may name one of two that are level, and then more likely the more balanced.
    private static readonly int Leaning = (int)(2.8 * Nat);
    private static readonly int Whim = (int)(3.6 * Nat);

    public static Comparison Tie(double[] chosen, double[] other) => new(chosen, other, Slip, 0, Slip);

    public static Comparison Answer(double[] chosen, double[] other, bool winsTies) =>
        new(chosen, other, 0, winsTies ? Leaning : Whim, Slip);

    /// <summary>
    /// One part of a pick over <paramref name="others"/>. If all are level, the parts add up to the chance of a blind
    /// pick. A pick that slips loses to many at once, so each loss counts for less.
    /// </summary>
    public static Comparison Pick(double[] chosen, double[] other, int others)
    {
        var level = (int)(Nat * Math.Log(others + 1) / others);
        return new(chosen, other, 0, level, level + (int)(Slip / Math.Min(3, Math.Sqrt(others))));
    }
}
