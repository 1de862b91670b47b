namespace Moo.Scheduling.Tests.Shops;

/// <summary>Brute force over permutations.</summary>
internal static class Exhaustive
{
    /// <summary>Every way to pick some of a count of things in an order.</summary>
    public static IEnumerable<int[]> Arrangements(int count, int picked) =>
        picked == 0
            ? [[]]
            : Arrangements(count, picked - 1).SelectMany(first =>
                Enumerable.Range(0, count).Except(first).Select(next => (int[])[.. first, next]));

    /// <summary>The points that no other dominates, as sorted text.</summary>
    public static string[] Front(IEnumerable<IEnumerable<double>> points)
    {
        var front = new List<double[]>();
        foreach (var point in points.Select(point => point.Select(value => Math.Round(value, 4)).ToArray()))
        {
            if (!front.Exists(other => Covers(other, point)))
            {
                front.RemoveAll(other => Covers(point, other));
                front.Add(point);
            }
        }

        return [.. front.Select(point => string.Join(' ', point)).Order()];
    }

    public static string[] Shown(this Result result) =>
        [.. result.Front.Select(point => string.Join(' ', point.Select(value => Math.Round(value, 4)))).Order()];

    private static bool Covers(double[] a, double[] b) => a.Zip(b).All(pair => pair.First <= pair.Second);
}
