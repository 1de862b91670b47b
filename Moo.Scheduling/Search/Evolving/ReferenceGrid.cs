namespace Moo.Scheduling.Search.Evolving;

/// <summary>
/// PMRPEA's reference points: an even grid on the plane that cuts the box from ideal (0) to nadir (1) diagonally.
/// </summary>
internal static class ReferenceGrid
{
    /// <summary>
    /// The coarsest grid that has enough points. If it has more, those that lie farthest apart are taken.
    /// </summary>
    public static double[][] Of(int count, int objectives)
    {
        if (count == 1 || objectives == 1)
        {
            return [.. Enumerable.Repeat(Enumerable.Repeat(1.0 / objectives, objectives).ToArray(), count)];
        }

        var grid = Enumerable.Range(1, count)
            .Select(steps => Splits(steps, objectives).Select(split => Array.ConvertAll(split, n => (double)n / steps)))
            .First(points => points.Skip(count - 1).Any())
            .ToArray();
        return grid.Length == count ? grid : Scattered(grid, count);
    }

    /// <summary>Every way to split a number into so many whole parts.</summary>
    private static IEnumerable<int[]> Splits(int total, int parts) =>
        parts == 1
            ? [[total]]
            : Enumerable.Range(0, total + 1)
                .SelectMany(first => Splits(total - first, parts - 1).Select(rest => (int[])[first, .. rest]));

    private static double[][] Scattered(double[][] grid, int count)
    {
        var (chosen, gaps) = (new double[count][], Array.ConvertAll(grid, _ => double.PositiveInfinity));
        for (var i = 0; i < count; i++)
        {
            var farthest = chosen[i] = grid[Array.IndexOf(gaps, gaps.Max())];
            gaps = [.. gaps.Zip(grid, (gap, point) => Math.Min(gap, Squared(point, farthest)))];
        }

        return chosen;
    }

    private static double Squared(double[] a, double[] b) => a.Zip(b, (x, y) => (x - y) * (x - y)).Sum();
}
