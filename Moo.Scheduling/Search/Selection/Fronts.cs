using Moo.Preferences;

namespace Moo.Scheduling.Search.Selection;

/// <summary>Non-dominated sorting, by the sequential search of Zhang et al. (2015).</summary>
internal static class Fronts
{
    /// <summary>The vectors' indices, front by front. Equal vectors share a front.</summary>
    public static List<List<int>> Of(double[][] vectors)
    {
        int[] ascending = [.. Enumerable.Range(0, vectors.Length)];
        Array.Sort(ascending, (a, b) => vectors[a].AsSpan().SequenceCompareTo(vectors[b]));
        List<List<int>> fronts = [];
        foreach (var index in ascending)
        {
            var rank = 0;
            while (rank < fronts.Count && Dominates(fronts[rank], vectors, vectors[index]))
            {
                rank++;
            }

            if (rank == fronts.Count)
            {
                fronts.Add([]);
            }

            fronts[rank].Add(index);
        }

        return fronts;
    }

    /// <summary>Each vector's front, from 0.</summary>
    public static int[] Ranks(double[][] vectors)
    {
        var ranks = new int[vectors.Length];
        foreach (var (rank, front) in Of(vectors).Index())
        {
            front.ForEach(index => ranks[index] = rank);
        }

        return ranks;
    }

    public static T[] At<T>(this T[] items, IEnumerable<int> indices) => [.. indices.Select(index => items[index])];

    public static double[][] Values<T>(this IEnumerable<Candidate<T>> members) =>
        [.. members.Select(member => member.Values)];

    // In two dimensions a front is a staircase, so its last member decides.
    private static bool Dominates(List<int> front, double[][] vectors, double[] vector)
    {
        for (var i = front.Count - 1; i >= (vector.Length <= 2 ? front.Count - 1 : 0); i--)
        {
            if (Dominance.Dominates(vectors[front[i]], vector))
            {
                return true;
            }
        }

        return false;
    }
}
