namespace Moo.Scheduling.Layouts;

/// <summary>A cheap lower bound: the greatest amounts go the shortest distances, on the diagonal and off it.</summary>
internal sealed class LayoutBounds(double[][] distances, bool isExact)
{
    private readonly double[] _within = Diagonal(distances);
    private readonly double[] _between = Rest(distances);

    public double Of(double[][] flow)
    {
        var bound = Least(Diagonal(flow), _within) + Least(Rest(flow), _between);

        // A sum that was rounded must not lift the bound above a cost that was rounded otherwise.
        return isExact || bound < Hall.FinelyRounded ? Hall.Rounded(bound) : bound * (1 - 1e-13);
    }

    private static double[] Diagonal(double[][] matrix) => Sorted([.. matrix.Select((row, i) => row[i])]);

    private static double[] Rest(double[][] matrix)
    {
        var (rest, length) = (new double[matrix.Length * (matrix.Length - 1)], matrix.Length - 1);
        for (var i = 0; i < matrix.Length; i++)
        {
            matrix[i].AsSpan(0, i).CopyTo(rest.AsSpan(i * length));
            matrix[i].AsSpan(i + 1).CopyTo(rest.AsSpan((i * length) + i));
        }

        return Sorted(rest);
    }

    private static double[] Sorted(double[] numbers)
    {
        Array.Sort(numbers);
        return numbers;
    }

    private static double Least(double[] amounts, double[] ways) =>
        Enumerable.Range(0, amounts.Length).Sum(i => amounts[^(i + 1)] * ways[i]);
}
