namespace Moo.Integration.Reports.Charts;

/// <summary>
/// Finds points in the plane whose distances resemble given ones, by classical multidimensional scaling (Torgerson,
/// 1952). Distances that came from a plane come back exactly.
/// </summary>
internal static class Plane
{
    private const int Rounds = 150;

    public static (double X, double Y)[] Embed(double[][] distances)
    {
        var products = Products(distances);
        var x = Axis(products);
        for (var i = 0; i < x.Length; i++)
        {
            for (var j = 0; j < x.Length; j++)
            {
                products[i][j] -= x[i] * x[j];
            }
        }

        return Squared([.. x.Zip(Axis(products, seed: 2))]);
    }

    /// <summary>The points' inner products about their centre. A pair's two distances are averaged.</summary>
    private static double[][] Products(double[][] distances)
    {
        var squares = distances
            .Select((row, i) => row.Select((d, j) => i == j ? 0 : Math.Pow((d + distances[j][i]) / 2, 2)).ToArray())
            .ToArray();
        var means = Array.ConvertAll(squares, row => row.Average());
        var mean = means.Average();
        return [.. squares.Select((row, i) => row.Select((d, j) => (means[i] + means[j] - mean - d) / 2).ToArray())];
    }

    /// <summary>The eigenvector of the greatest eigenvalue, scaled by that value's root.</summary>
    private static double[] Axis(double[][] matrix, int seed = 1)
    {
        // Distances that no space has give negative eigenvalues, which a shift puts out of the way.
        var (vector, value) = Dominant(matrix, 0, seed);
        (vector, value) = value < 0 ? Dominant(matrix, -value, seed) : (vector, value);
        return Array.ConvertAll(vector, part => part * Math.Sqrt(Math.Max(0, value)));
    }

    /// <summary>Power iteration, from a fixed start that has no symmetry.</summary>
    private static (double[] Vector, double Value) Dominant(double[][] matrix, double shift, int seed)
    {
        var vector = matrix.Select((_, i) => Math.Sin((i + 1.0) * (i + seed))).ToArray();
        for (var round = 0; round < Rounds; round++)
        {
            var next = matrix.Select((row, i) => Dot(row, vector) + (shift * vector[i])).ToArray();
            var length = Math.Sqrt(Dot(next, next));
            vector = Array.ConvertAll(next, part => length > 0 ? part / length : 0);
        }

        return (vector, Dot(vector, Array.ConvertAll(matrix, row => Dot(row, vector))));
    }

    /// <summary>Turns the points into their smallest box, long side down, so that a grid stands upright.</summary>
    private static (double X, double Y)[] Squared((double X, double Y)[] points) =>
        Enumerable.Range(0, 360)
            .Select(step => Math.SinCos(step * Math.PI / 360))
            .Select(turn => Array.ConvertAll(points, p =>
                (X: (p.X * turn.Cos) - (p.Y * turn.Sin), Y: (p.X * turn.Sin) + (p.Y * turn.Cos))))
            .MinBy(turned =>
                turned.Max(p => p.X) - turned.Min(p => p.X) + (1.2 * (turned.Max(p => p.Y) - turned.Min(p => p.Y))))!;

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }
}
