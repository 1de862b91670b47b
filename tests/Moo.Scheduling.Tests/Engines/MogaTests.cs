using Moo.Preferences;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Selection;
using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.Engines;

public class MogaTests
{
    // The second model of the paper's figure 3: x is the lighter criterion, and the harder profile is consulted first.
    private static readonly RmpScores Figure3 = new(
        new(new CriterionValues { ["x"] = 20, ["y"] = 20 }, new CriterionValues { ["x"] = 10, ["y"] = 10 })
        {
            Weights = new() { ["x"] = 1, ["y"] = 2 },
            Order = [2, 1],
        },
        [.. "xy".Select(name => new Axis(new($"{name}"), 0, 1, true, 1))]);

    [Fact]
    public void The_regions_of_figure_3_score_in_the_papers_order()
    {
        var merits = Figure3.Of(Runs.Points("5 5, 15 5, 25 5, 5 15, 5 25, 15 15, 25 15, 15 25, 25 25"));

        Assert.Equal(Enumerable.Range(0, 9).Select(i => (9.0 - i) / 9), merits.Select(merit => merit.Score));
    }

    // (17, 12) is in category 4. Its y is 2/10 from the next level, which leads to category 8.
    // (24, 40) is in category 1. Its x is 4/20 of the way from the worst x to a level that leads to category 2.
    [Fact]
    public void Promise_is_the_mean_of_score_gain_and_nearness()
    {
        var merits = Figure3.Of(Runs.Points("17 12, 24 40, 5 5, 40 5"));

        Assert.Equal(((4 + 4) / 9.0 + 0.8) / 3, merits[0].Promise, 12);
        Assert.Equal(((1 + 1) / 9.0 + 0.8) / 3, merits[1].Promise, 12);
        Assert.Equal((1 + 0 + 1) / 3.0, merits[2].Promise, 12);
    }

    // Three fronts: (3 − rank + 1) / 4, squared.
    [Fact]
    public void Parents_are_drawn_in_proportion_to_the_power_of_their_rank()
    {
        var (selection, random) = (new RouletteSelection(alpha: 2, scores: null), new Rng(1, 0));
        var survivors = selection.Survivors(Runs.Points("3 3, 1 1, 2 2"), 3);

        var draws = Enumerable.Range(0, 14_000).CountBy(_ => survivors[selection.Parent(random)]).ToDictionary();

        Assert.Equal([9 / 16.0, 4 / 16.0, 1 / 16.0], selection.Fitness);
        Assert.All(
            new[] { (1, 9000), (2, 4000), (0, 1000) }, each => Assert.Equal(each.Item2, draws[each.Item1], 200.0));
    }

    // One front, with six points each in categories 5 and 7, and one in category 6. Nine places make 2.5, 3.5 and 3.
    // Category 6 has only its one, so the rest is shared again.
    [Fact]
    public void The_last_front_is_shared_among_categories_by_their_scores()
    {
        var front = Runs.Points("1 36, 2 35, 3 34, 4 33, 5 32, 6 31, 8 15, 31 6, 32 5, 33 4, 34 3, 35 2, 36 1");

        var kept = new RouletteSelection(1, Figure3).Survivors(front, 9);

        Assert.Equal((3, 1, 5), (kept.Count(i => i < 6), kept.Count(i => i == 6), kept.Count(i => i > 6)));
        Assert.Superset(new HashSet<int> { 0, 5, 7, 12 }, kept.ToHashSet());
    }

    // Twenty steps take 1 minute on a dear machine or 3 on a free one: every assignment is a trade-off.
    [Fact]
    public async Task The_model_draws_moga_rmp_to_its_best_category_and_moga_only_ranks_by_it()
    {
        var steps = Enumerable.Range(0, 20).Select(i => Job($"J{i}", new Step("S", new("dear", 1), new("free", 3))));
        var shop = Shop([new("dear") { CostPerHour = 60 }, new("free")], [.. steps]) with
        {
            Objectives = [Objective.TotalWorkload, Objective.Cost],
            Preference = new RmpPreference(new CriterionValues { ["cost"] = 12 }, new CriterionValues { ["cost"] = 6 }),
        };
        var (blind, steered) = (new FirstComeFirstServed(), new FirstComeFirstServed());

        await shop.RunAsync(new Moga { Population = 12, Sequencer = blind }, 3000);
        await shop.RunAsync(new MogaRmp { Population = 12, Sequencer = steered }, 3000);

        int Cheap(FirstComeFirstServed seen) =>
            seen.Asked.Count(orders => orders.Count(o => o.Steps[0].Machine == 0) <= 6);
        Assert.True(Cheap(steered) > 1.3 * Cheap(blind), $"{Cheap(steered)} against {Cheap(blind)}");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task With_its_tabu_search_it_finds_the_front_of_brute_force(int seed)
    {
        var shop = RandomShop.Make(
            seed, 3, 3, 3, Objective.Makespan, Objective.TotalWorkload, Objective.WorkloadVariance);

        var result = await shop.RunAsync("moga", 3000);

        Assert.Equal(new BruteForce(shop).Front(), result.Front.Select(point => BruteForce.Show(point)).Order());
    }

    // J2 first would end at 7.
    [Fact]
    public async Task A_sequencer_takes_the_place_of_the_tabu_search()
    {
        var shop = Shop([new("A"), new("B")], Job("J1", On("A", 5), On("B", 1)), Job("J2", On("A", 1), On("B", 5))) with
        {
            Objectives = [Objective.Makespan],
        };
        var sequencer = new FirstComeFirstServed();

        var result = await shop.RunAsync(new Moga { Sequencer = sequencer }, 10);

        Assert.Equal((11, 10), (result.Best.Values[0], sequencer.Asked.Count));
        Assert.Equal([new(0, 1), new AssignedStep(1, 5)], sequencer.Asked[0][1].Steps.ToArray());
        Assert.Equal(7, (await shop.RunAsync("moga", 10)).Best.Values[0]);
    }

    [Fact]
    public async Task A_sequencer_that_leaves_a_step_out_is_told_so()
    {
        var moga = new Moga { Sequencer = new Delegated((_, _) => [0]) };

        var failure =
            await Assert.ThrowsAsync<InvalidOperationException>(() => RandomShop.Make(1, 3, 3, 3).RunAsync(moga, 9));

        Assert.Contains("once for each of its steps", failure.Message);
    }

    [Fact]
    public async Task A_sequencer_hears_of_the_time_limit()
    {
        var waiting = new Delegated((_, ending) =>
        {
            ending.WaitHandle.WaitOne();
            throw new OperationCanceledException(ending);
        });
        var options =
            new SolveOptions { Engine = new Moga { Sequencer = waiting }, TimeLimit = TimeSpan.FromSeconds(0.05) };

        var result = await new Solver().SolveAsync(RandomShop.Make(1, 6, 3, 3), options);

        Assert.Equal(StopReason.TimeLimit, result.StopReason);
    }

    private sealed class FirstComeFirstServed : ISequencer
    {
        public List<ImmutableArray<AssignedOrder>> Asked { get; } = [];

        public IEnumerable<int> Sequence(ImmutableArray<AssignedOrder> orders, CancellationToken cancellationToken)
        {
            Asked.Add(orders);
            return orders.SelectMany((order, i) => order.Steps.Select(_ => i));
        }
    }

    private sealed class Delegated(Func<ImmutableArray<AssignedOrder>, CancellationToken, int[]> sequence) : ISequencer
    {
        public IEnumerable<int> Sequence(ImmutableArray<AssignedOrder> orders, CancellationToken cancellationToken) =>
            sequence(orders, cancellationToken);
    }
}
