namespace Moo.Scheduling.Search.Selection;

/// <summary>
/// MOGA and MOGA-RMP. Whole fronts survive while they fit, and parents are drawn by roulette on their front. An RMP
/// model, if there is one, weighs the parents within a front and shares out the places of the last.
/// </summary>
/// <param name="alpha">α: the power that sharpens the roulette.</param>
/// <param name="scores">The model's scores; null for MOGA.</param>
internal sealed class RouletteSelection(double alpha, RmpScores? scores) : ISelection
{
    /// <summary>Each survivor's chance to be accepted as a parent, once it is drawn.</summary>
    public double[] Fitness { get; private set; } = [];

    public int[] Survivors(double[][] vectors, int size)
    {
        var merits = scores?.Of(vectors) ?? Array.ConvertAll(vectors, _ => new RmpScores.Merit(1, 1));
        List<(int Index, int Rank)> kept = [];
        foreach (var (rank, front) in Fronts.Of(vectors).Index().TakeWhile(_ => kept.Count < size))
        {
            var chosen = front.Count <= size - kept.Count ? front : Share(front, vectors, merits, size - kept.Count);
            kept.AddRange(chosen.Select(index => (index, rank + 1)));
        }

        var last = kept[^1].Rank;
        Fitness = [.. kept.Select(one => Math.Pow((last - one.Rank + merits[one.Index].Promise) / (last + 1), alpha))];
        return [.. kept.Select(one => one.Index)];
    }

    // One spin gives the same odds as drawing members until one is accepted.
    public int Parent(Rng random)
    {
        var (left, place) = (random.Fraction() * Fitness.Sum(), 0);
        while (place < Fitness.Length - 1 && (left -= Fitness[place]) >= 0)
        {
            place++;
        }

        return place;
    }

    /// <summary>Gives each score's group places in proportion to that score, and again for what is left over.</summary>
    private static List<int> Share(List<int> front, double[][] vectors, RmpScores.Merit[] merits, int places)
    {
        var groups = front.Zip(Crowding.Distances(vectors.At(front)))
            .OrderByDescending(member => member.Second)
            .GroupBy(member => merits[member.First].Score, member => member.First)
            .OrderByDescending(group => group.Key)
            .Select(group => (Score: group.Key, Waiting: new Queue<int>(group)))
            .ToList();
        List<int> chosen = [];
        while (chosen.Count < places)
        {
            groups.RemoveAll(group => group.Waiting.Count == 0);
            var perScore = (places - chosen.Count) / groups.Sum(group => group.Score);
            foreach (var (i, (score, waiting)) in groups.Index())
            {
                var quota = Math.Max(i == 0 ? 1 : 0, Math.Round(score * perScore, MidpointRounding.AwayFromZero));
                while (quota-- > 0 && chosen.Count < places && waiting.TryDequeue(out var index))
                {
                    chosen.Add(index);
                }
            }
        }

        return chosen;
    }
}
