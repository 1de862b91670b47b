namespace Moo.Scheduling.Layouts;

/// <summary>A square matrix M as its diagonal, M + Mᵀ and M − Mᵀ, the last two with a diagonal of zeros.</summary>
/// <remarks>
/// Flow times distance is the product of the diagonals, plus a quarter of the products of the sums and of the
/// differences. So one loop serves asymmetric matrices by running twice, and once if either is symmetric.
/// </remarks>
internal sealed class Halves
{
    public const int Sum = 0;

    public Halves(int size, Func<int, int, double> entry)
    {
        (Diagonal, var isSymmetric) = (new double[size], true);
        var (sums, differences) = (new double[size][], new double[size][]);
        for (var i = 0; i < size; i++)
        {
            (Diagonal[i], sums[i], differences[i]) = (entry(i, i), new double[size], new double[size]);
            var total = 0.0;
            for (var j = 0; j < size; j++)
            {
                var (there, back) = (entry(i, j), entry(j, i));
                (sums[i][j], differences[i][j]) = (i == j ? 0 : there + back, there - back);
                (total, Largest) = (total + there + back, Math.Max(Largest, there));
                (IsWhole, isSymmetric) = (IsWhole && double.IsInteger(there), isSymmetric && there == back);
            }

            Busiest = Math.Max(Busiest, total);
        }

        Parts = isSymmetric ? [sums] : [sums, differences];
    }

    public double[] Diagonal { get; }

    /// <summary>The <see cref="Sum"/>, and the difference unless that is zero.</summary>
    public double[][][] Parts { get; }

    public bool IsWhole { get; } = true;

    /// <summary>The greatest entry.</summary>
    public double Largest { get; }

    /// <summary>The greatest total of a row and its column.</summary>
    public double Busiest { get; }
}
