using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Search;

/// <summary>
/// The SplitMix64 generator of Steele, Lea and Flood. Unlike <see cref="Random"/>, its numbers for a seed are the same
/// in every version of .NET.
/// </summary>
internal sealed class Rng
{
    private ulong _state;

    /// <summary>Starts one of a seed's independent streams.</summary>
    public Rng(long seed, int stream) => _state = Mix(Mix((ulong)seed) + (ulong)stream);

    /// <summary>A whole number from 0 up to, but not including, the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int bound) => (int)(((Next() >> 32) * (ulong)bound) >> 32);

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Fraction() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    public double Between(double low, double high) => low + ((high - low) * Fraction());

    /// <summary>A number between two positive ones, with each doubling as likely as the next.</summary>
    public double Across(double low, double high) => low * Math.Pow(high / low, Fraction());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Chance(double probability) => Fraction() < probability;

    /// <summary>
    /// Whether the newest of <paramref name="count"/> equals replaces the pick, so that each is as likely.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool OneIn(int count) => count == 1 || Below(count) == 0;

    public T Pick<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    public int[] Permutation(int count)
    {
        var numbers = new int[count];
        for (var i = 0; i < count; i++)
        {
            var j = Below(i + 1);
            numbers[i] = numbers[j];
            numbers[j] = i;
        }

        return numbers;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next() => Mix(_state += 0x9E3779B97F4A7C15);
}
