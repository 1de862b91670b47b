namespace Moo.Scheduling.Search;

/// <summary>The crowding distance of Deb et al.: how much room a point has between its neighbours on a front.</summary>
internal static class Crowding
{
    /// <summary>Each vector's distance. The extremes of every objective get infinity.</summary>
    public static double[] Distances(double[][] vectors)
    {
        var distances = new double[vectors.Length];
        for (var axis = 0; axis < vectors[0].Length; axis++)
        {
            var order = Enumerable.Range(0, vectors.Length).OrderBy(i => vectors[i][axis]).ToArray();
            var range = vectors[order[^1]][axis] - vectors[order[0]][axis];
            distances[order[0]] = distances[order[^1]] = double.PositiveInfinity;
            for (var i = 1; i < order.Length - 1 && range > 0; i++)
            {
                distances[order[i]] += (vectors[order[i + 1]][axis] - vectors[order[i - 1]][axis]) / range;
            }
        }

        return distances;
    }

    /// <summary>
    /// The extremized distance of Deb, Chaudhuri and Miettinen: how near each vector ranks to an end of some objective.
    /// </summary>
    public static double[] Extremized(double[][] vectors)
    {
        var distances = new double[vectors.Length];
        for (var axis = 0; axis < vectors[0].Length; axis++)
        {
            foreach (var (place, i) in Enumerable.Range(0, vectors.Length).OrderBy(i => vectors[i][axis]).Index())
            {
                distances[i] = Math.Max(distances[i], Math.Max(place + 1, vectors.Length - place));
            }
        }

        return distances;
    }
}
