using System.Runtime.CompilerServices;

namespace Moo.Preferences;

/// <summary>Measures the part of a box that points dominate, and the part that they leave free.</summary>
/// <remarks>
/// The point that covers most is the pivot, and the rest of the box splits into one smaller box for each objective: the
/// quick hypervolume of Russo and Francisco (2014), as improved by Jaszkiewicz (2018). Both parts are sums of boxes.
/// Neither is taken as a difference, so a thin free part of a huge box keeps its precision.
/// </remarks>
internal readonly ref struct BoxSplit
{
    private readonly ReadOnlySpan<double> _values;
    private readonly Span<double> _lower;
    private readonly Span<double> _upper;
    private readonly CancellationToken _cancellation;

    /// <summary>The points lie end to end in the values. The corners change during a measurement.</summary>
    public BoxSplit(ReadOnlySpan<double> values, Span<double> lower, Span<double> upper, CancellationToken cancellation)
    {
        _values = values;
        _lower = lower;
        _upper = upper;
        _cancellation = cancellation;
    }

    /// <summary>The hypervolume of one or more points that are strictly inside the reference.</summary>
    public static double Covered(double[][] points, double[] reference, CancellationToken cancellation)
    {
        // Volumes that overflow or vanish cannot pick a good pivot. Scaling by powers of two is exact.
        double[] least = [.. reference.Select((_, i) => points.Min(point => point[i]))];
        int[] powers = [.. reference.Select((most, i) => Math.ILogB(Math.MaxMagnitude(most, least[i])))];
        int[] starts = [.. points.Select((_, i) => i * reference.Length)];
        double[] values = [.. points.SelectMany(Scaled)];
        var split = new BoxSplit(values, Scaled(least), Scaled(reference), cancellation);
        return Math.ScaleB(split.Measure(starts).Covered, powers.Sum());

        double[] Scaled(double[] point) => [.. point.Select((value, i) => Math.ScaleB(value, -powers[i]))];
    }

    /// <param name="starts">Where each point begins; reordered. Each is strictly below the upper corner.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Covered, double Free) Measure(Span<int> starts)
    {
        if (starts.IsEmpty)
        {
            return (0, VolumeAbove(_lower));
        }

        _cancellation.ThrowIfCancellationRequested();
        var pivot = Pivot(starts);
        var (covered, free) = (VolumeAbove(pivot), 0.0);
        Span<double> lower = stackalloc double[_lower.Length];
        _lower.CopyTo(lower);
        for (var i = 0; i < pivot.Length; i++)
        {
            if (pivot[i] > lower[i])
            {
                var upper = _upper[i];
                _upper[i] = pivot[i];
                var part = Measure(starts[..GatherBelow(starts, i, pivot[i])]);
                (covered, free) = (covered + part.Covered, free + part.Free);
                (_lower[i], _upper[i]) = (pivot[i], upper);
            }
        }

        lower.CopyTo(_lower);
        return (covered, free);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Pivot(Span<int> starts)
    {
        var (best, most) = (starts[0], 0.0);
        foreach (var start in starts)
        {
            var volume = VolumeAbove(_values.Slice(start, _lower.Length));
            if (volume > most)
            {
                (best, most) = (start, volume);
            }
        }

        return _values.Slice(best, _lower.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double VolumeAbove(ReadOnlySpan<double> point)
    {
        var volume = 1.0;
        for (var i = 0; i < point.Length; i++)
        {
            volume *= _upper[i] - double.MaxNative(point[i], _lower[i]);
        }

        return volume;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int GatherBelow(Span<int> starts, int objective, double limit)
    {
        var count = 0;
        for (var i = 0; i < starts.Length; i++)
        {
            // Swapping every time spares a jump that would often be mispredicted.
            var start = starts[i];
            (starts[i], starts[count]) = (starts[count], start);
            count += _values[start + objective] < limit ? 1 : 0;
        }

        return count;
    }
}
