using System.Reflection;
using Moo.Preferences;
using Moo.Scheduling.Mpi.Rounds;

namespace Moo.Scheduling.Mpi.Solving;

/// <summary>Opens a solve: it makes sure that all ranks mean the same search, and that it can run on ranks.</summary>
internal sealed class Agreement(Conference conference, Host host, TimeProvider time)
{
    private static readonly string Version =
        typeof(Solver).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The problem and the options with which this rank is to solve.</summary>
    /// <exception cref="InvalidInputException">The ranks disagree, or cannot share this search.</exception>
    public (Problem Problem, SolveOptions Options) Reach(Problem problem, SolveOptions options)
    {
        ArgumentNullException.ThrowIfNull(problem);
        Validator.Require([.. Objections(problem, options.Engine)]);

        // The version has a round of its own, as another one may write the rest differently.
        var versions = AllOf(Topic.Version, Version, writer => writer.Write(Version), reader => reader.ReadString());
        Validator.Require([.. Dissent("version of Moo", versions)]);

        var own = Terms.Of(problem, options, host);
        var all = AllOf(Topic.Terms, own, own.Write, Terms.Read);
        Validator.Require(
            [.. own.Common.SelectMany((term, i) => Dissent(term.Name, [.. all.Select(each => each.Common[i].Value)]))]);

        return Inherit(problem, options with { Team = new Team(conference, Terms.ThreadsOf(all)) });
    }

    private static IEnumerable<Fault> Objections(Problem problem, Engine engine)
    {
        if (!engine.HasWorkers)
        {
            var able = Engine.All.Where(each => each.HasWorkers).Select(each => $"'{each.Name}'");
            yield return new(
                engine.PathOf(null),
                $"It cannot run on MPI ranks. Take one of {string.Join(", ", able)}, or run it without MPI.");
        }

        if (problem.Own is { HasCodec: false })
        {
            yield return new(
                "problem", "Its solutions cannot pass between ranks. Let its class implement ISolutionCodec<T> too.");
        }
    }

    private static IEnumerable<Fault> Dissent(string name, string[] values) =>
        values.Index().Where(each => each.Item != values[0]).Take(1).Select(other => new Fault(
            name, $"Rank 0 has {values[0]}, but rank {other.Index} has {other.Item}. Give every rank the same."));

    private T[] AllOf<T>(Topic topic, T own, Action<BinaryWriter> write, Func<BinaryReader, T> read)
    {
        var all = Enumerable.Repeat(own, conference.Size).ToArray();
        conference.Exchange(topic, write, (rank, reader) => all[rank] = read(reader));
        return all;
    }

    private (Problem, SolveOptions) Inherit(Problem problem, SolveOptions options)
    {
        if (conference.Rank == 0)
        {
            var own = Inheritance.Of(problem, options, time);
            conference.Exchange(Topic.Inheritance, own.Write);
            return (problem with { Now = own.Now }, options);
        }

        Inheritance? given = null;
        conference.Exchange(Topic.Inheritance, read: (_, reader) => given ??= Inheritance.Read(reader));
        return (
            problem with { Now = given!.Now, Previous = given.Previous },
            options with { StartFrom = given.StartFrom, Prover = null, Top = 1 });
    }
}
