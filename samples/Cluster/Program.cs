using Moo.Scheduling;
using Moo.Scheduling.Mpi;

// Every rank runs this program. Rank 0 alone opens the file, and it alone gets the result.
var problem = Cluster.Read(() => ProblemReader.Read(args is [var path] ? path : "samples/FlowShop/line.json"));
if (await Cluster.SolveAsync(problem, new() { Evaluations = 20_000 }) is { } result)
{
    Console.WriteLine($"{result.Front.Length} trade-offs. {result.Best.Why}");
}
