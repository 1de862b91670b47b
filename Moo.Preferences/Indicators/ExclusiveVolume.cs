using System.Buffers;
using System.Runtime.CompilerServices;

namespace Moo.Preferences;

/// <summary>The volume that one point alone dominates. A search calls it often, so it makes no garbage.</summary>
internal static class ExclusiveVolume
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Of(ReadOnlySpan<double> point, ReadOnlySpan<double[]> others, ReadOnlySpan<double> reference)
    {
        Span<double> upper = stackalloc double[reference.Length];
        reference.CopyTo(upper);
        if (!IsInside(point, upper) || !TryShrink(point, others, upper))
        {
            return 0;
        }

        Span<double> lower = stackalloc double[point.Length];
        point.CopyTo(lower);
        var values = ArrayPool<double>.Shared.Rent(others.Length * point.Length);
        var starts = ArrayPool<int>.Shared.Rent(others.Length);
        var count = Gather(others, upper, values, starts);
        var volume = new BoxSplit(values, lower, upper, CancellationToken.None).Measure(starts.AsSpan(0, count)).Free;
        ArrayPool<double>.Shared.Return(values);
        ArrayPool<int>.Shared.Return(starts);
        return volume;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInside(ReadOnlySpan<double> point, ReadOnlySpan<double> reference)
    {
        var inside = true;
        for (var i = 0; i < point.Length; i++)
        {
            inside &= point[i] < reference[i];
        }

        return inside;
    }

    /// <summary>
    /// Another point that is worse in just one objective covers all that lies beyond it there, so the box ends at it.
    /// False if another is nowhere worse.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryShrink(ReadOnlySpan<double> point, ReadOnlySpan<double[]> others, Span<double> upper)
    {
        foreach (var other in others)
        {
            var (count, sum) = (0, 0);
            for (var i = 0; i < point.Length; i++)
            {
                var worse = other[i] > point[i] ? 1 : 0;
                (count, sum) = (count + worse, sum + (worse * i));
            }

            if (count == 0)
            {
                return false;
            }

            // With one such objective, the sum of their indices is its index.
            if (count == 1)
            {
                upper[sum] = double.MinNative(upper[sum], other[sum]);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Gather(ReadOnlySpan<double[]> others, ReadOnlySpan<double> upper, double[] values, int[] starts)
    {
        var count = 0;
        foreach (var other in others)
        {
            if (IsInside(other, upper))
            {
                starts[count] = count * upper.Length;
                other.CopyTo(values.AsSpan(starts[count++]));
            }
        }

        return count;
    }
}
