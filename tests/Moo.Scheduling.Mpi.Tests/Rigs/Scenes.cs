using System.Globalization;

namespace Moo.Scheduling.Mpi.Tests.Rigs;

/// <summary>Users' programs, which this assembly plays when it is started as a rank.</summary>
internal static class Scenes
{
    public const string Program = "Moo.Scheduling.Mpi.Tests";

    private static readonly SolveOptions Endless = new() { Evaluations = long.MaxValue, Threads = 1 };

    public static Task Main(string[] args) => args switch
    {
        ["cases", var threads] => SolveCasesAsync(Number(threads)),
        ["throw"] => FailAsync(() => throw new FormatException("The objective broke.")),
        ["exit"] => FailAsync(() => Environment.Exit(0)),
        ["prove", .. var ranks] => ProveAsync(ranks.Select(Number)),
        _ => throw new ArgumentException("There is no such scene.", nameof(args)),
    };

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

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

    /// <summary>Each of some ranks in turn cancels a proof that would never end, once a file shows it begun.</summary>
    private static async Task ProveAsync(IEnumerable<int> cancelling)
    {
        foreach (var rank in cancelling)
        {
            using var cancellation = new CancellationTokenSource();
            var options = Endless with { Prover = new IdleProver(ending => IdleAsync(rank, ending)) };
            var solving = Cluster.SolveAsync(Cases.JobShop(), options, null, cancellation.Token);
            if (Cluster.Rank == rank)
            {
                SpinWait.SpinUntil(() => File.Exists($"{rank}.proving"));
                await cancellation.CancelAsync();
            }

            await solving;
        }
    }

    private static async Task IdleAsync(int rank, CancellationToken ending)
    {
        ending.ThrowIfCancellationRequested();
        File.WriteAllText($"{rank}.proving", "");
        await Task.Delay(Timeout.Infinite, ending).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Console.WriteLine($"Rank {rank} has ended the proof.");
    }
}
