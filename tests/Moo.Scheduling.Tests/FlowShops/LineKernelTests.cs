using Moo.Scheduling.FlowShops.Plain;
using Moo.Scheduling.FlowShops.Plain.Beams;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;
using Moo.Scheduling.Tests.Search;
using Moo.Scheduling.Tests.Shops;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.Tests.FlowShops;

/// <summary>A width that the processor lacks is run in software, so each is tested on every machine.</summary>
public class LineKernelTests
{
    private static readonly VectorWidth[] AllWidths = Enum.GetValues<VectorWidth>();

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 30)];

    // The sizes straddle the vectors' lengths. With times up to 99 sums pass 16 bits, with 3,000 completions do, and
    // with 2,000,000 sums pass 32 bits.
    [Theory]
    [InlineData(1, 1, 1, 99)]
    [InlineData(2, 2, 3, 99)]
    [InlineData(3, 9, 4, 99)]
    [InlineData(4, 31, 5, 99)]
    [InlineData(5, 32, 9, 99)]
    [InlineData(6, 33, 2, 99)]
    [InlineData(7, 65, 8, 99)]
    [InlineData(11, 97, 3, 99)]
    [InlineData(12, 64, 5, 700)]
    [InlineData(13, 40, 7, 3000)]
    [InlineData(15, 17, 6, 3000)]
    [InlineData(16, 130, 1, 2_000_000)]
    public void Every_width_prices_every_place_as_a_full_evaluation_does(
        int seed, int orders, int machines, int longest)
    {
        var problem = RandomLine.Plain(seed, orders, machines, longest);
        foreach (var width in AllWidths)
        {
            var (random, sequencer) = (new Rng(seed, 0), new Sequencer(Space(problem).Lines, width));
            sequencer.Adopt(random.Permutation(orders));
            for (var round = 0; round < 6; round++)
            {
                var removed = Enumerable.Range(0, Math.Min(orders, 1 + round))
                    .Select(_ => sequencer.RemoveAt(random.Below(sequencer.Orders.Length)));
                removed.ToList().ForEach(order => PriceAndInsert(problem, sequencer, order, random));
            }
        }
    }

    // Two orders of one step end at the sum of their times, and the horizon counts the longer one twice.
    [Theory]
    [InlineData(21_845, 21_845, true)]
    [InlineData(21_846, 21_844, false)]
    [InlineData(32_768, 32_768, false)]
    public void Lanes_widen_before_a_completion_could_overflow_them(int first, int second, bool isNarrow)
    {
        Order[] orders = [Floor.Job("A", Floor.On("M", first)), Floor.Job("B", Floor.On("M", second))];
        var problem = Floor.Shop([new("M")], orders).AsLine() with { Objectives = RandomLine.Objectives };
        var sequencer = new Sequencer(Space(problem).Lines, Widths.Best);
        sequencer.Adopt([0]);

        PriceAndInsert(problem, sequencer, 1, new(1, 0));

        Assert.Equal(isNarrow, Space(problem).Lines[0].Largest <= ushort.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_width_makes_the_same_search_and_each_value_that_it_offers_is_right(int seed)
    {
        var problem = RandomLine.Plain(seed, 3 + (seed * 3 / 2), 1 + (seed % 7));

        var traces = Array.ConvertAll(AllWidths, width => Trace(problem, width, seed));

        Assert.All(traces, trace => Assert.Equal(traces[0], trace));
        Assert.InRange(traces[0].Count, 20, int.MaxValue);
    }

    // 720 sequences fit in the beam, so it is an exhaustive search.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_wide_beam_for_makespan_keeps_just_the_sequences_that_beat_its_target(int seed)
    {
        var problem = RandomLine.Plain((2 * seed) + 1, 6, 4);
        var space = Space(problem);
        var makespans = Exhaustive.Arrangements(6, 6)
            .Select(sequence => RandomLine.Values(problem, sequence)[0])
            .Order()
            .ToList();
        var (catalogue, score) =
            (new Catalogue(space.Lines[0]), new Scorecard(space.Axes, 6, new WatchingWorker<int[]>(1)));
        score.BeginSurvey();

        var guide = new MakespanGuide<Simd128<float>>(catalogue, (float)makespans[100], 0.1f);
        var (wide, narrow) =
            (new Beam<Simd128<float>>(catalogue, guide, 720), new Beam<Simd128<float>>(catalogue, guide, 1));
        var found = wide.Run(score);
        narrow.Run(score);

        Assert.Equal(
            makespans.Where(makespan => makespan < makespans[100]),
            found.Select(sequence => RandomLine.Values(problem, sequence)[0]).Order());
        Assert.True(wide.IsExhaustive);
        Assert.False(narrow.IsExhaustive && found.Skip(1).Any());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_shortlist_keeps_the_least_guides(int seed)
    {
        var (random, shortlist) = (new Random(seed), new Shortlist(seed));
        var guides = Enumerable.Range(0, 500).Select(_ => (float)random.Next(100)).ToList();

        foreach (var (entry, guide) in guides.Index().Where(each => each.Item < shortlist.Bar))
        {
            shortlist.Add(guide, entry);
        }

        Assert.Equal(
            Enumerable.Range(0, 500).OrderBy(entry => guides[entry]).Take(seed).Order(), shortlist.Take().Order());
    }

    private static PlainLineSpace Space(Problem problem, VectorWidth? width = null) =>
        PlainLineSpace.Of(new(problem, Floor.Now), width ?? Widths.Best)!;

    private static void PriceAndInsert(Problem problem, Sequencer sequencer, int order, Rng random)
    {
        var (sequence, values) = (sequencer.Orders.ToArray(), new double[6]);
        var first = random.OneIn(2) ? 0 : random.Below(sequence.Length + 1);
        var last = first == 0 ? sequence.Length : first + random.Below(sequence.Length + 1 - first);
        var truths = Enumerable.Range(first, last - first + 1)
            .ToDictionary(place => place, place =>
                RandomLine.Values(problem, [.. sequence[..place], order, .. sequence[place..]]));
        foreach (var weights in new double[][] { [1, 0, 0, 0, 0, 0], [1, 1, 1, 1, 1, 1] })
        {
            sequencer.Price(order, first, last, weights);
            foreach (var (place, truth) in truths)
            {
                sequencer.Read(place, values);
                Assert.Equal(truth[..(int)weights.Sum()], values[..(int)weights.Sum()]);
            }

            var costs = truths.ToDictionary(each => each.Key, each =>
                each.Value.Zip(weights, (value, weight) => value * weight).Sum());
            Assert.Equal(costs.Values.Min(), costs[sequencer.Cheapest(first, last, weights, random)]);
        }

        sequencer.Insert(order, random.Below(sequence.Length + 1));
    }

    private static List<string> Trace(Problem problem, VectorWidth width, int seed)
    {
        var (space, trace) = (Space(problem, width), new List<string>());
        var kernel = space.CreateKernel(new WatchingWorker<int[]>(seed, (values, sequence) =>
        {
            trace.Add(string.Join(' ', sequence));
            Assert.Equal(Enumerable.Range(0, space.Size), sequence.Order());
            Assert.Equal(
                width == VectorWidth.Scalar ? RandomLine.Values(problem, sequence) : space.Evaluate(sequence), values);
        }));
        double[] scales = [1, 1, 1, 1, 1, 1];
        for (var focus = 0; focus < scales.Length; focus++)
        {
            var best = kernel.Improve(kernel.Guess(focus).Last(), Goal.Least(focus, scales), 100);
            kernel.Improve(
                kernel.Relink(best.Solution, kernel.Create(focus, 1), 0.4), new(focus, best.Values, scales), 100);
            _ = space.Axes[focus].CanBuild
                ? kernel.Build(Goal.Least(focus, scales), 2 * best.Values[focus], 1000)
                : null;
        }

        kernel.Survey(kernel.Create(0, 1));
        return trace;
    }
}
