using Moo.Scheduling.Search.Teams;

namespace Moo.Scheduling.Mpi.Solving;

/// <summary>What one rank brings to a solve.</summary>
/// <param name="Common">What must be the same on every rank, each with its name in a message.</param>
/// <param name="Host">Where it runs.</param>
/// <param name="Threads">The threads that it was told to use, if it was.</param>
internal sealed record Terms((string Name, string Value)[] Common, Host Host, int? Threads)
{
    public static Terms Of(Problem problem, SolveOptions options, Host host) => new(
        [
            ("problem", $"fingerprint {Fingerprint.Of(problem):x16}"),
            ("engine", options.Engine.ToString()),
            ("seed", FormattableString.Invariant($"{options.Seed}")),
            ("evaluations", options.Evaluations is { } count ? FormattableString.Invariant($"{count}") : "no limit"),
        ],
        host,
        options.GivenThreads);

    public static Terms Read(BinaryReader reader) => new(
        reader.ReadAll(_ => (reader.ReadString(), reader.ReadString())),
        new(reader.ReadString(), reader.ReadInt32()),
        reader.ReadBoolean() ? reader.ReadInt32() : null);

    /// <summary>Each rank's threads: those that it was told, or else its share of its host's cores.</summary>
    public static ImmutableArray<int> ThreadsOf(Terms[] all)
    {
        var neighbours = all.CountBy(terms => terms.Host.Key).ToDictionary();
        return [.. all.Select(terms => terms.Threads ?? Math.Max(1, terms.Host.Cores / neighbours[terms.Host.Key]))];
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteAll(Common, (_, term) =>
        {
            writer.Write(term.Name);
            writer.Write(term.Value);
        });
        writer.Write(Host.Key);
        writer.Write(Host.Cores);
        writer.Write(Threads is not null);
        if (Threads is { } given)
        {
            writer.Write(given);
        }
    }
}
