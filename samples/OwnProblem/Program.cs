using Moo.Scheduling;

// A problem of your own, on three of the papers' engines.
var problem = Problem.Of(new MilkRun());
foreach (var engine in new Engine[] { new Nsga2 { Population = 40 }, new Hbmols(), Engine.Parse("pesmo:gatherings=4") })
{
    var result = await new Solver().SolveAsync(problem, new() { Engine = engine, Evaluations = 20_000, Threads = 2 });
    Console.WriteLine($"{engine}: {result.Front.Length} trade-offs");
    Console.WriteLine($"  Rank 1 calls at {string.Join(", ", result.Best.Permutation)}. {result.Best.Why}");
}

/// <summary>In which order should a tugger train call at eight cells? The urgent ones lie far from the store.</summary>
internal sealed class MilkRun : IPermutationProblem
{
    private static readonly (int X, int Y, int Urgency)[] Cells =
        [(10, 0, 1), (30, 5, 1), (55, 10, 1), (60, 40, 12), (35, 45, 1), (5, 50, 1), (0, 25, 1), (30, 25, 6)];

    public ImmutableArray<string> Objectives => ["distance", "waiting"];

    public int Length => Cells.Length;

    public void Evaluate(ReadOnlySpan<int> permutation, Span<double> values)
    {
        var (x, y, distance, waiting) = (0, 0, 0, 0);
        foreach (var index in permutation)
        {
            var cell = Cells[index];
            distance += Math.Abs(cell.X - x) + Math.Abs(cell.Y - y);
            (x, y, waiting) = (cell.X, cell.Y, waiting + (cell.Urgency * distance));
        }

        (values[0], values[1]) = (distance + x + y, waiting);
    }
}
