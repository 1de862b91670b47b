using System.Globalization;
using Moo.Scheduling.Mpi.Rounds;

namespace Moo.Scheduling.Mpi.Tests.Rigs;

/// <summary>Users' programs, which this assembly plays when it is started as a rank.</summary>
internal static class Scenes
{
    public const string Program = "Moo.Scheduling.Mpi.Tests";

    public static readonly TimeSpan ProofTime = TimeSpan.FromSeconds(2);

    private static readonly SolveOptions Endless = new() { Evaluations = long.MaxValue, Threads = 1 };

    public static Task Main(string[] args) => args switch
    {
        ["cases", var threads] => SolveCasesAsync(int.Parse(threads, CultureInfo.InvariantCulture)),
        ["throw"] => FailAsync(() => throw new FormatException("The objective broke.")),
        ["exit"] => FailAsync(() => Environment.Exit(0)),
        ["prove"] => ProveAsync(),
        _ => throw new ArgumentException("There is no such scene.", nameof(args)),
    };

    private static async Task SolveCasesAsync(int threads)
    {
        foreach (var (kind, engine) in Cases.All)
        {
            if (await Cluster.SolveAsync(Cases.Kinds[kind](), Cases.Options(engine, threads)) is { } result)
            {
                Console.WriteLine($"{kind}, {engine}: {result.Digest()}");
            }
        }
    }

    /// <summary>Rank 1 fails in the middle of a search that would never end.</summary>
    private static async Task FailAsync(Action fail)
    {
        var problem = Problem.Of(new PortableBits(Cluster.Rank == 1 ? fail : null, evaluation: 3000));
        var failure = await Record.ExceptionAsync(() => Cluster.SolveAsync(problem, Endless));
        if (Cluster.Rank == 0)
        {
            Console.WriteLine($"{failure.GetType().Name}: {failure.Message}");
        }
    }

    /// <summary>Rank 1 prints the seconds of processor time that it has used since the search ended.</summary>
    private static async Task ProveAsync()
    {
        var used = new Dictionary<Topic, TimeSpan>();
        Cluster.Own.Conference.Held += round => used[round.Topic] = Environment.CpuUsage.TotalTime;
        var prover = new IdleProver(ending => Task.Delay(ProofTime, ending));
        if (await Cluster.SolveAsync(Cases.JobShop(), Endless with { Prover = prover }) is null)
        {
            Console.Write(FormattableString.Invariant($"{(used[Topic.Done] - used[Topic.Search]).TotalSeconds}"));
        }
    }
}
