namespace Moo.Scheduling.Search.Teams;

internal static class Seating
{
    /// <summary>
    /// The indices of each rank's workers. Where there are threads to spare, the workers are spread over the ranks.
    /// </summary>
    public static Range[] Of(ImmutableArray<int> threads, int workers)
    {
        var counts = new int[threads.Length];
        var seats = threads.SelectMany((count, rank) => Enumerable.Range(0, count).Select(row => (row, rank)));
        foreach (var (_, rank) in seats.Order().Take(workers))
        {
            counts[rank]++;
        }

        var next = 0;
        return Array.ConvertAll(counts, count => next..(next += count));
    }
}
