using Moo.Integration.Reports.Charts;
using Moo.Scheduling;
using static Moo.Integration.Tests.Reports.Solved;

namespace Moo.Integration.Tests.Reports;

public sealed class FloorPlanTests
{
    [Fact]
    public void Facilities_stand_to_scale_with_their_flows_between_them()
    {
        var layout = new Layout(
            [new("<script>", "A"), new("press")],
            [new("A", 0, 0), new("B", 10, 0), new("C", 30, 10)],
            [new("pallets", new Link("<script>", "press", 2), new Link("press", "<script>", 7))]);

        var svg = Of(new(layout)).Svg();

        var tipped = svg.Descendants().Where(element => element != svg && element.Elements().Any(IsTitle)).ToList();
        Assert.Equal(
            ["press to <script>: 7\n<script> to press: 2", "<script> at A", "press at B", "Nothing at C"],
            tipped.Select(element => element.Value));
        var ten = Number(tipped[2], "x") - Number(tipped[1], "x");
        Assert.Equal(3 * ten, Number(tipped[3], "x") - Number(tipped[1], "x"), 0.5);
        Assert.Equal(ten, Number(tipped[1], "y") - Number(tipped[3], "y"), 0.5);
        Assert.DoesNotContain("Not to scale", svg.Value);

        static bool IsTitle(System.Xml.Linq.XElement element) => element.Name.LocalName == "title";
    }

    [Fact]
    public void Distances_from_a_plane_come_back()
    {
        var random = new Random(1);
        for (var count = 1; count < 20; count++)
        {
            var points = Enumerable.Range(0, count).Select(_ => (Draw(90), Draw(count % 3 * 40))).ToArray();

            var found = Distances(Plane.Embed(Distances(points)));

            Assert.All(
                Distances(points).SelectMany(row => row).Zip(found.SelectMany(row => row)),
                two => Assert.Equal(two.First, two.Second, 0.01));
        }

        double Draw(int most) => random.Next(most + 1);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(12, 2)]
    [InlineData(60, 0)]
    [InlineData(60, 100)]
    public void Boxes_never_overlap_whatever_the_distances(int count, int longest)
    {
        var random = new Random(count);
        var range = Enumerable.Range(0, count);
        double[][] distances = [.. range.Select(_ => range.Select(_ => (double)random.Next(longest)).ToArray())];

        var floor = new Floor(Plane.Embed(distances));

        var (width, height) = floor.Box;
        Assert.All(floor.Centres, a =>
        {
            Assert.InRange(a.X, width / 2, floor.Width - (width / 2));
            Assert.InRange(a.Y, height / 2, floor.Height - (height / 2));
            Assert.Single(floor.Centres, b => Math.Abs(a.X - b.X) < width && Math.Abs(a.Y - b.Y) < height);
        });
    }

    private static double[][] Distances((double X, double Y)[] points) =>
        [.. points.Select(a => points.Select(b => double.Hypot(a.X - b.X, a.Y - b.Y)).ToArray())];
}
