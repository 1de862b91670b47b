using Moo.Scheduling.JobShops;
using Moo.Scheduling.JobShops.Construction;
using Moo.Scheduling.JobShops.Tabu;
using Moo.Scheduling.Search;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Search;

public class KernelTests
{
    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 20)];

    // Decoding times a plan from scratch, and the checker measures it with the plain definitions.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_incremental_evaluation_agrees_with_a_full_one(int seed)
    {
        var problem = RandomShop.Make(seed, orders: 7, steps: 5, machines: 4, [.. RandomShop.Objectives]);
        var space = new JobShopSpace(new(problem, RandomShop.Now));
        var worker = new WatchingWorker<Plan>(seed, (values, plan) =>
            Assert.Empty(Checker.Check(new(space.Shop.State, space.Decode(plan), new HashSet<string>()), values)));
        var kernel = space.CreateKernel(worker);
        var scales = space.Axes.Select(_ => 1.0).ToArray();

        for (var focus = 0; focus < space.Axes.Length; focus++)
        {
            var best = kernel.Improve(kernel.Create(focus, noise: 1), Goal.Least(focus, scales), 60);
            var child = kernel.Relink(best.Solution, kernel.Create(focus, noise: 1), 0.5);
            kernel.Improve(
                child, new(0, [.. best.Values.Select((v, i) => i == focus ? v : double.PositiveInfinity)], scales), 60);
        }

        Assert.InRange(worker.Evaluations, 300, 1200);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_repaired_graph_has_the_ends_and_tails_of_a_rebuilt_one(int seed)
    {
        var space = new JobShopSpace(new(RandomShop.Make(seed, 8, 6, 4, Objective.Makespan), RandomShop.Now));
        var (shop, random) = (space.Shop, new Rng(seed, 0));
        var (graph, rebuilt) = (new Graph(shop), new Graph(shop));
        var neighbourhood = new Neighbourhood(shop, graph, new(space, graph.Table), random);
        graph.Load(new Dispatcher(shop, random).Build(Measure.Makespan, noise: 1));
        graph.RetimeTails();

        for (var step = 0; step < 300; step++)
        {
            Assert.True(neighbourhood.TryStep(allowed: 0));
            rebuilt.Load(graph.Table);
            rebuilt.RetimeTails();

            Assert.Equal(rebuilt.Table.End.Span, graph.Table.End.Span);
            Assert.Equal(rebuilt.Table.Load.Span, graph.Table.Load.Span);
            Assert.Equal(rebuilt.Tail.Span, graph.Tail.Span);
            Assert.Equal(rebuilt.Lanes.Slots.Span, graph.Lanes.Slots.Span);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Joined_stretches_give_the_longest_path_of_a_plain_pass(int seed)
    {
        var random = new Random(seed);
        var operations = Enumerable.Range(0, random.Next(1, 8))
            .Select(_ => (Ready: random.Next(60), Time: random.Next(1, 20), Left: random.Next(60)))
            .ToList();
        var (free, after) = (random.Next(60), random.Next(60));
        var (end, longest) = (free, 0);
        foreach (var (ready, time, rest) in operations)
        {
            end = Math.Max(end, ready) + time;
            longest = Math.Max(longest, end + rest);
        }

        var stretches = operations.Select(op => Stretch.Of(op.Ready, op.Time, op.Left));

        Assert.Equal(Math.Max(longest, end + after), stretches.Aggregate((a, b) => a.Then(b)).Longest(free, after));
        Assert.Equal(
            Math.Max(longest, end + after), stretches.Reverse().Aggregate((b, a) => a.Then(b)).Longest(free, after));
    }

    [Fact]
    public void A_child_keeps_what_its_parents_share_and_lies_between_them()
    {
        var space = new JobShopSpace(new(RandomShop.Make(1, 15, 8, 5, Objective.Makespan), RandomShop.Now));
        var kernel = space.CreateKernel(new WatchingWorker<Plan>(1));
        var (a, b) = (kernel.Create(0, noise: 1), kernel.Create(0, noise: 1));

        var child = kernel.Relink(a, b, 0.5);

        Assert.Equal(0, kernel.Distance(a, kernel.Relink(a, a, 0.5)));
        Assert.InRange(kernel.Distance(a, child), 1, kernel.Distance(a, b) - 1);
        Assert.InRange(kernel.Distance(b, child), 1, kernel.Distance(a, b) - 1);
    }

    [Theory]
    [InlineData("makespan")]
    [InlineData("total-flow-time")]
    public void A_longer_run_allocates_no_more(string objective)
    {
        var space = new JobShopSpace(new(RandomShop.Make(3, 12, 12, 10, Objective.Named(objective)), RandomShop.Now));
        var worker = new WatchingWorker<Plan>(1);
        var kernel = space.CreateKernel(worker);
        var start = kernel.Create(0, noise: 1);
        long Allocated(int evaluations)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            kernel.Improve(start, Goal.Least(0, [1]), evaluations);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(1000);
        var brief = Allocated(10);

        // A collection that another test sets off can add up to 8 KB to a count, so the least of four is taken.
        Assert.InRange(Enumerable.Range(0, 4).Min(_ => Allocated(5000)), 0, brief + 500);
        Assert.InRange(worker.Evaluations, 10_000, 22_000);
    }
}
