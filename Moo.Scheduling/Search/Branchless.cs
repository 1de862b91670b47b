using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Search;

/// <summary>
/// Inside a loop, the JIT compiles <see cref="Math.Max(int, int)"/> to a jump that is often mispredicted.
/// </summary>
internal static class Branchless
{
    /// <summary>The greater of two numbers whose difference does not overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int a, int b)
    {
        var difference = a - b;
        return a - (difference & (difference >> 31));
    }

    /// <inheritdoc cref="Max(int, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long a, long b)
    {
        var difference = a - b;
        return a - (difference & (difference >> 63));
    }
}
