using Moo.Scheduling;
using Moo.Scheduling.Mpi.Rounds;

namespace Moo.Benchmarks.Ranks;

/// <summary>What a solve on ranks has done, and what its rounds have cost.</summary>
/// <param name="Rate">Evaluations in a second.</param>
/// <param name="Coding">The share of a rank's time that went into writing and reading messages.</param>
/// <param name="Carrying">The share that went into sending and receiving them.</param>
/// <param name="Waiting">The share that went into waiting for a slower rank.</param>
/// <param name="Rounds">Rounds in a second.</param>
/// <param name="MeanBytes">The mean length of one rank's message.</param>
/// <param name="MostBytes">The greatest.</param>
internal sealed record Traffic(
    double Rate, double Coding, double Carrying, double Waiting, double Rounds, double MeanBytes, int MostBytes)
{
    public double Exchange => Coding + Carrying;

    /// <summary>The last rank to come to a round waits for nobody, so its time on the link is the carrying.</summary>
    public static Traffic Of(Result result, List<Round[]> ranks)
    {
        var (seconds, all) = (result.Elapsed.TotalSeconds, ranks.SelectMany(rounds => rounds).ToList());
        var carrying = Enumerable.Range(0, ranks[0].Length).Sum(i => ranks.Min(each => each[i].Gathering.TotalSeconds));
        var coding = all.Sum(round => round.Coding.TotalSeconds) / ranks.Count;
        var gathering = all.Sum(round => round.Gathering.TotalSeconds) / ranks.Count;
        return new(
            result.Evaluations / seconds,
            coding / seconds,
            carrying / seconds,
            (gathering - carrying) / seconds,
            ranks[0].Length / seconds,
            all.Average(round => round.Bytes),
            all.Max(round => round.Bytes));
    }
}
