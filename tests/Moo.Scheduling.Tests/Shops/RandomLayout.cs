namespace Moo.Scheduling.Tests.Shops;

/// <summary>Seeded layouts, and their costs worked out with nothing of the product.</summary>
internal static class RandomLayout
{
    /// <summary>By its seed, either matrix may be symmetric or not, and there may be spare and fixed places.</summary>
    public static Problem Make(int seed, int locations, int flows, double largest = 20, double unit = 1)
    {
        var random = new Random(seed);
        var (count, taken) = (Math.Max(1, locations - (seed % 3)), Enumerable.Range(0, locations)
            .OrderBy(_ => random.Next())
            .ToList());
        var layout = new Layout(
            [.. Enumerable.Range(0, count)
                .Select(i => new Facility($"F{i}", seed % 5 < 2 && random.Next(4) == 0 ? $"L{taken[i]}" : null))],
            [.. Enumerable.Range(0, locations).Select(i => new Location($"L{i}"))],
            [.. Enumerable.Range(1, flows)
                .Select(k => new Flow($"flow-{k}") { Matrix = Matrix(count, (seed + k) % 4 < 2, 0.6) })]);
        return new(layout with { Distances = Matrix(locations, seed % 2 == 0, 1) });

        ImmutableArray<ImmutableArray<double>> Matrix(int size, bool isSymmetric, double density)
        {
            var entries = Enumerable.Range(0, size * size)
                .Select(_ => random.NextDouble() < density ? Math.Floor(random.NextDouble() * largest) * unit : 0)
                .ToList();
            return
            [
                .. Enumerable.Range(0, size).Select(i => Enumerable.Range(0, size)
                    .Select(j => entries[isSymmetric && j < i ? (j * size) + i : (i * size) + j]).ToImmutableArray()),
            ];
        }
    }

    /// <summary>Each flow's cost, with locations counted from 1.</summary>
    public static double[] Costs(Problem problem, IReadOnlyList<int> assignment) =>
    [
        .. problem.Plant.Layout!.Flows.Select(flow => (double)(
            from i in Enumerable.Range(0, assignment.Count)
            from j in Enumerable.Range(0, assignment.Count)
            let distance = problem.Plant.Layout.Distances[assignment[i] - 1][assignment[j] - 1]
            select (decimal)flow.Matrix[i][j] * (decimal)distance)
                .Sum()),
    ];

    public static IEnumerable<int[]> Assignments(Layout layout) =>
        Exhaustive.Arrangements(layout.Locations.Length, layout.Facilities.Length)
            .Where(at => layout.Facilities
                .Index()
                .All(each => (each.Item.Location ?? $"L{at[each.Index]}") == $"L{at[each.Index]}"))
            .Select(at => Array.ConvertAll(at, location => location + 1));
}
