using Moo.Scheduling.Layouts;
using Moo.Scheduling.Search;
using Moo.Scheduling.Tests.Search;
using Moo.Scheduling.Tests.Shops;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.Tests.Layouts;

/// <summary>A width that the processor lacks is run in software, so each is tested on every machine.</summary>
public class LayoutKernelTests
{
    private static readonly VectorWidth[] AllWidths = Enum.GetValues<VectorWidth>();

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 24)];

    // With entries up to 4,000, changes fit 32 bits but costs do not. With 1,000,000, neither do.
    [Theory]
    [InlineData(1, 3, 20, true)]
    [InlineData(2, 7, 20, true)]
    [InlineData(3, 16, 20, true)]
    [InlineData(4, 17, 20, true)]
    [InlineData(5, 19, 20, true)]
    [InlineData(6, 33, 20, true)]
    [InlineData(10, 36, 3500, true)]
    [InlineData(7, 18, 1_000_000, false)]
    [InlineData(11, 21, 1_000_000, false)]
    public void Every_width_has_the_change_of_every_swap_that_two_full_evaluations_give(
        int seed, int size, double largest, bool isNarrow)
    {
        var problem = RandomLayout.Make(seed, size, flows: 2, largest);
        var hall = new Hall(new(problem));
        Assert.Equal(isNarrow, hall.IsNarrow(0));
        foreach (var tables in AllWidths.Select(width => new SwapTables(hall, width)))
        {
            Compare(problem, hall, isNarrow ? tables.Narrow : tables.Wide, [1, 0]);
            Compare(problem, hall, tables.Wide, [0.5, 3]);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_width_makes_the_same_search_and_each_value_that_it_offers_is_right(int seed)
    {
        var problem = RandomLayout.Make(seed, 6 + (seed / 2), 1 + (seed % 2), unit: seed % 4 < 2 ? 1 : 0.1);

        var traces = Array.ConvertAll(AllWidths, width => Trace(problem, width, seed));

        Assert.All(traces, trace => Assert.Equal(traces[0], trace));
        Assert.InRange(traces[0].Count, 50, int.MaxValue);
    }

    private static void Compare(Problem problem, Hall hall, ISwapTable table, double[] weights)
    {
        var random = new Rng(1, 0);
        int[] at = [.. hall.AsListed];
        var swaps = Enumerable.Range(0, hall.Movable)
            .SelectMany(later =>
                Enumerable.Range(0, Math.Min(later, hall.Busy)).Select(earlier => (Earlier: earlier, Later: later)))
            .ToList();
        double Cost(int[] solution) =>
            RandomLayout.Costs(problem, hall.Decode(solution)).Zip(weights, (cost, weight) => cost * weight).Sum();
        table.Build(at, weights, _ => true);
        for (var round = 0; round < 12; round++)
        {
            var (before, (r, s)) = (Cost(at), random.Pick(swaps));
            var changes = swaps.ConvertAll(swap =>
                weights.Select((weight, flow) => weight * hall.Change(flow, at, swap.Earlier, swap.Later)).Sum());
            Assert.Equal(changes, swaps.Select(swap => table.Change(swap.Earlier, swap.Later)));
            Assert.Equal(swaps[changes.IndexOf(changes.Min())], table.Best(new(hall), 0));

            table.Swap(r, s);

            Assert.Equal(Cost(at) - before, changes[swaps.IndexOf((r, s))]);
        }
    }

    private static List<string> Trace(Problem problem, VectorWidth width, int seed)
    {
        var (space, trace) = (new LayoutSpace(new(problem)) { Width = width }, new List<string>());
        var kernel = space.CreateKernel(new WatchingWorker<int[]>(seed, (values, solution) =>
        {
            var assignment = space.Hall.Decode(solution);
            trace.Add(string.Join(' ', assignment.Select(at => (double)at).Concat(values)));
            if (width == VectorWidth.Scalar)
            {
                Assert.Empty(Checker.CheckLayout(problem, assignment));
                Assert.Equal(RandomLayout.Costs(problem, assignment), values);
            }
        }));
        var scales = space.Axes.Select(_ => 1.0).ToArray();
        var best = kernel.Improve(kernel.Create(0, 1), Goal.Least(0, scales), 150);
        kernel.Improve(kernel.Relink(best.Solution, kernel.Create(0, 1), 0.4), new(0, best.Values, scales), 150);
        kernel.Survey(best.Solution);
        return trace;
    }
}
