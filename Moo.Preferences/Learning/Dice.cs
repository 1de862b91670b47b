using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Moo.Preferences.Learning;

/// <summary>
/// Random numbers from a fixed start: the high bits of Knuth's 64-bit congruential generator. A seeded
/// <see cref="Random"/> would cost as much as the moves that it drives.
/// </summary>
internal sealed class Dice
{
    private ulong _state;

    /// <summary>From 0 to one less than <paramref name="bound"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int bound)
    {
        _state = (_state * 6364136223846793005) + 1442695040888963407;
        return (int)(((_state >> 32) * (uint)bound) >> 32);
    }

    /// <summary>From 0 to below 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Share() => Below(1 << 30) / (double)(1 << 30);

    /// <summary>Eight numbers in a row, from anywhere in a pool of drawn ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Eight(int[] pool) => Vector256.Create(pool, Below(pool.Length - Lanes.Count));

    public int[] Pool(Func<Dice, int> draw)
    {
        var pool = new int[4096];
        for (var i = 0; i < pool.Length; i++)
        {
            pool[i] = draw(this);
        }

        return pool;
    }
}
