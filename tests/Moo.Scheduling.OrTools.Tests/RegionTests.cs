using Moo.Scheduling.OrTools.Proving;

namespace Moo.Scheduling.OrTools.Tests;

/// <summary>The boxes against a grid on which every point is looked at.</summary>
public class RegionTests
{
    private const int Side = 6;

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_holds_every_point_that_is_still_possible_and_none_that_is_dominated(int seed)
    {
        var (random, objectives) = (new Random(seed), 1 + (seed % 4));
        var (region, known, empty) = (new Region(objectives), new List<long[]>(), new List<long[]>());
        for (var turn = 0; turn < 12; turn++)
        {
            long[] point = [.. Enumerable.Range(0, objectives).Select(_ => random.Next(Side))];
            if (turn % 3 == 2 && !known.Exists(each => IsAtMost(each, point)))
            {
                empty.Add(point);
                region.RuleOut(new(point));
            }
            else if (!empty.Exists(limits => IsAtMost(point, limits)))
            {
                known.Add(point);
                region.Exclude(point);
            }
        }

        var possible = Grid(objectives).Where(point => !empty.Exists(limits => IsAtMost(point, limits))).ToList();
        Assert.All(Enumerable.Range(0, objectives), i => Assert.Equal(possible.Min(p => p[i]), region.Bound(i)));
        var boxes = Boxes(region).ToList();
        Assert.All(possible, point => Assert.Equal(
            !known.Exists(each => IsAtMost(each, point)), boxes.Exists(box => IsAtMost(point, box.Limits))));
    }

    [Fact]
    public void Once_it_has_dropped_boxes_it_is_never_empty()
    {
        var (random, region) = (new Random(1), new Region(12));
        while (!region.IsCrowded)
        {
            region.Exclude([.. Enumerable.Range(0, 12).Select(_ => (long)random.Next(1, 1000))]);
        }

        Boxes(region).ToList().ForEach(region.RuleOut);

        Assert.Equal((null, false), (region.Next(), region.IsEmpty));
    }

    private static IEnumerable<Box> Boxes(Region region)
    {
        while (region.Next() is { } box)
        {
            box.IsStuck = true;
            yield return box;
        }
    }

    // It reaches one past any point that is drawn.
    private static IEnumerable<long[]> Grid(int objectives) =>
        objectives == 0
            ? [[]]
            : Grid(objectives - 1).SelectMany(rest =>
                Enumerable.Range(0, Side + 1).Select(value => (long[])[.. rest, value]));

    private static bool IsAtMost(long[] a, long[] b) => a.Zip(b).All(pair => pair.First <= pair.Second);
}
