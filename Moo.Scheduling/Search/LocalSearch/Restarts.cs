using Moo.Scheduling.Search.Genetics;

namespace Moo.Scheduling.Search.LocalSearch;

/// <summary>Makes the population for the next descent, from the trade-offs so far.</summary>
/// <param name="lab">The operators.</param>
/// <param name="size">The population's size.</param>
/// <param name="way">How.</param>
/// <param name="noise">The random moves of <see cref="Restart.Noise"/>, as a share of the genome's length.</param>
internal sealed class Restarts<T>(Lab<T> lab, int size, Restart way, double noise)
{
    public IEnumerable<T> From(Candidate<T>[] archive) => way switch
    {
        Restart.Noise when archive.Length > 0 => Shaken(archive),
        Restart.Crossover when archive.Length > 0 =>
            Filled(Distinct(archive, 2 * size), 2 * size)
                .Zip(lab.Random.Permutation(2 * size))
                .OrderBy(parent => parent.Second)
                .Chunk(2)
                .Select(pair => lab.Genetics.Cross(pair[0].First, pair[1].First).First),
        _ => lab.Draw(size),
    };

    private IEnumerable<T> Shaken(Candidate<T>[] archive)
    {
        var moves = Math.Max(1, (int)Math.Round(noise * lab.Space.Size));
        return Filled(Distinct(archive, size).Select(genome => lab.Genetics.Shake(genome, moves)), size);
    }

    private IEnumerable<T> Distinct(Candidate<T>[] archive, int count) =>
        lab.Random.Shuffled(archive.Length).Take(count).Select(index => archive[index].Solution);

    private IEnumerable<T> Filled(IEnumerable<T> genomes, int count) => genomes.Concat(lab.Draw(count)).Take(count);
}
