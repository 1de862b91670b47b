using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>
/// Random numbers from a fixed start, by Steele, Lea and Flood's SplitMix64. A seeded <see cref="Random"/> would cost
/// as much as the steps that it drives.
/// </summary>
internal sealed class Dice
{
    private static readonly double[] Exponentials = Quantiles(2048);

    private ulong _state;

    /// <summary>From 0 to one less than <paramref name="bound"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int bound)
    {
        var bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (int)(((bits >> 32) * (uint)bound) >> 32);
    }

    /// <summary>From 0 to below 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Share() => Below(1 << 30) / (double)(1 << 30);

    /// <summary>Exponentially distributed, with a mean of 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Exponential() => Exponentials[Below(Exponentials.Length)];

    private static double[] Quantiles(int count)
    {
        var quantiles = new double[count];
        for (var i = 0; i < count; i++)
        {
            quantiles[i] = -Math.Log((i + 0.5) / count);
        }

        return quantiles;
    }
}
