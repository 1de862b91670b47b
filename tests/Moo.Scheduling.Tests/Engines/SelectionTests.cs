using Moo.Preferences;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Evolving;
using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling.Tests.Engines;

/// <summary>Each selection against its definition, worked out the slow way.</summary>
public class SelectionTests
{
    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_rank_is_one_more_than_that_of_the_worst_point_that_dominates(int seed)
    {
        var points = Runs.Scatter(new(seed), 40, 1 + (seed % 4));

        var ranks = Fronts.Ranks(points);

        Assert.Equal(
            points.Select(point => ranks.Where((_, i) => Dominance.Dominates(points[i], point)).Append(-1).Max() + 1),
            ranks);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Ibea_and_pbea_remove_what_a_fresh_sum_of_losses_removes(int seed)
    {
        var points = Runs.Scatter(new(seed), 30, 2 + (seed % 3), grid: 1_000_000);
        var (box, isSteered) = (Box.Around(points), seed % 2 == 0);
        var steer = Steer.Within(box, [.. box.Least.Select(_ => 0.3)]);
        var scaled = Array.ConvertAll(points, box.Normalise);
        var sigma = Array.ConvertAll(scaled, z => (z.Max() - 0.3 + (1e-4 * z.Sum(v => v - 0.3))) / z.Length);
        var alive = Enumerable.Range(0, points.Length).ToList();
        while (alive.Count > 12)
        {
            alive.Remove(alive.MaxBy(x => alive.Where(y => y != x).Sum(y => Math.Exp(-Indicator(y, x) / 0.05))));
        }

        var selection = isSteered ? new EpsilonSelection(0.05, box, all => steer.Divisors(all, 0.1, 1e-4)) : new(0.05);

        Assert.Equal(alive, selection.Survivors(points, 12));

        double Indicator(int y, int x) =>
            scaled[y].Zip(scaled[x], (a, b) => a - b).Max() / (isSteered ? sigma[x] + 0.1 - sigma.Min() : 1);
    }

    [Fact]
    public void A_loss_too_great_for_a_double_still_counts()
    {
        var selection = new EpsilonSelection(kappa: 1e-6);

        Assert.Equal([0, 1, 3], selection.Survivors(Runs.Points("0 5, 5 0, 9 9, 6 6, 8 8"), 3));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Contributions_that_are_updated_equal_those_of_brute_force(int seed)
    {
        var (random, objectives, table) = (new Random(seed), 2 + (seed % 3), new ContributionTable());
        var front = new List<double[]>();
        for (var step = 0; step < 60; step++)
        {
            // On a plane, so that none dominates another. Duplicates do occur.
            var point = Runs.Scatter(random, 1, objectives - 1, grid: 5)[0];
            front.Add([.. point, 12 - point.Sum()]);
            while (front.Count > 9 || (front.Count > 1 && random.Next(4) == 0))
            {
                front.RemoveAt(random.Next(front.Count));
            }

            var contributions = table.Of([.. front]);

            Assert.All(front.Index(), each => Assert.Equal(
                1, (1 + contributions[each.Index]) / (1 + Exclusive(each.Item, front, table.Reference)), 9));
        }
    }

    [Fact]
    public void Only_the_neighbours_of_a_change_are_measured_again()
    {
        double[][] front = [.. Enumerable.Range(0, 50).Select(i => new double[] { 2 * i, 100 - (2 * i) })];
        var table = new ContributionTable();
        table.Of(front);

        table.Of([.. front[..10], .. front[11..], [61, 39]]);

        // The newcomer, its two neighbours, and the two of the point that left.
        Assert.Equal(50 + 5, table.Measured);
    }

    [Fact]
    public void Sms_emoa_drops_from_the_last_front_and_what_is_out_of_its_zone_before_that()
    {
        var points = Runs.Points("0 9, 9 0, 5 5, 6 9, 7 8, 9 6, 8 6.5");

        // The second front is (6, 9), (7, 8), (8, 6.5), (9, 6), whose inner points add 1 and 1.5.
        Assert.Equal([0, 1, 2, 3, 5, 6], new HypervolumeSelection().Survivors(points, 6));
        Assert.DoesNotContain(
            0, new HypervolumeSelection { Violation = p => Math.Max(0, 3 - p[0]) }.Survivors(points, 6));
    }

    [Fact]
    public void A_tournament_picks_the_better_of_two_three_times_in_four()
    {
        var (selection, random) = (new CrowdedSelection(Crowding.Distances), new Rng(1, 0));
        var survivors = selection.Survivors(Runs.Points("2 2, 1 1"), 2);

        var wins = Enumerable.Range(0, 4000).Count(_ => survivors[selection.Parent(random)] == 1);

        Assert.InRange(wins, 2900, 3100);
    }

    [Fact]
    public void Extremized_crowding_prefers_the_ends_of_a_front() =>
        Assert.Equal([5, 4, 3, 4, 5], Crowding.Extremized(Runs.Points("0 9, 1 8, 5 5, 8 1, 9 0")));

    /// <summary>Adds up the cells of the grid of all coordinates that the point alone covers.</summary>
    private static double Exclusive(double[] point, List<double[]> front, double[] reference)
    {
        IEnumerable<(double[] Corner, double Volume)> cells = [([], 1)];
        for (var axis = 0; axis < point.Length; axis++)
        {
            var marks = front.Append(reference).Select(p => Math.Max(p[axis], point[axis])).Distinct().Order().ToList();
            cells = cells.SelectMany(cell => marks.Zip(marks.Skip(1), (from, to) =>
                ((double[])[.. cell.Corner, from], cell.Volume * (to - from))));
        }

        return cells.Where(cell => !front.Exists(other => other != point && Dominance.Covers(other, cell.Corner)))
            .Sum(cell => cell.Volume);
    }
}
