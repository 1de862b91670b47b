namespace Moo.Scheduling.Search.Selection;

/// <summary>
/// NSGA-II (Deb et al., 2002): by front, and within a front by room. Parents win a tournament of two.
/// </summary>
/// <param name="room">How much each member of a front deserves to stay.</param>
internal sealed class CrowdedSelection(Func<double[][], double[]> room) : ISelection
{
    private (int Rank, double Crowding)[] _standings = [];

    public int[] Survivors(double[][] vectors, int size)
    {
        var kept = Fronts.Of(vectors)
            .SelectMany((front, rank) => front
                .Zip(room(vectors.At(front)), (index, space) => (Index: index, Standing: (rank, Crowding: -space)))
                .OrderBy(member => member.Standing.Crowding))
            .Take(size)
            .ToArray();
        _standings = Array.ConvertAll(kept, member => member.Standing);
        return Array.ConvertAll(kept, member => member.Index);
    }

    public int Parent(Rng random) => random.Tournament(_standings);
}
