namespace Moo.Preferences;

/// <summary>The hypervolume in two and three objectives, of points that are strictly inside the reference.</summary>
internal static class Sweeps
{
    public static double Area(double[][] points, double[] reference)
    {
        var (area, ceiling) = (0.0, reference[1]);
        foreach (var point in points.OrderBy(point => point[0]))
        {
            if (point[1] < ceiling)
            {
                area += (reference[0] - point[0]) * (ceiling - point[1]);
                ceiling = point[1];
            }
        }

        return area;
    }

    /// <summary>After Beume, Fonseca, López-Ibáñez, Paquete and Vahrenhold (2009).</summary>
    public static double Volume(double[][] points, double[] reference, CancellationToken cancellation)
    {
        List<double> xs = [double.NegativeInfinity, reference[0]];
        List<double> ys = [reference[1], double.NegativeInfinity];
        var volume = 0.0;
        foreach (var point in points.OrderBy(point => point[2]))
        {
            cancellation.ThrowIfCancellationRequested();
            volume += AddStep(xs, ys, point[0], point[1]) * (reference[2] - point[2]);
        }

        return volume;
    }

    /// <summary>Adds a point to a staircase, in which x rises and y falls, and gives the area that it gains.</summary>
    private static double AddStep(List<double> xs, List<double> ys, double x, double y)
    {
        var found = xs.BinarySearch(x);
        var first = found >= 0 ? found : ~found;
        if (ys[found >= 0 ? found : first - 1] <= y)
        {
            return 0;
        }

        var (end, left, gain) = (first, x, 0.0);
        for (; ys[end] >= y; end++)
        {
            gain += (xs[end] - left) * (ys[end - 1] - y);
            left = xs[end];
        }

        gain += (xs[end] - left) * (ys[end - 1] - y);
        Replace(xs, first, end, x);
        Replace(ys, first, end, y);
        return gain;
    }

    private static void Replace(List<double> values, int first, int end, double value)
    {
        values.RemoveRange(first, end - first);
        values.Insert(first, value);
    }
}
