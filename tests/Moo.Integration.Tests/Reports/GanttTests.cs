using System.Xml.Linq;
using Moo.Integration.Reports.Charts;
using Moo.Integration.Tests.Mes;
using Moo.Scheduling;
using static Moo.Integration.Tests.Reports.Solved;

namespace Moo.Integration.Tests.Reports;

public sealed class GanttTests
{
    [Fact]
    public void Bars_lie_under_their_times_on_the_axis()
    {
        var svg = Morning.Svg();

        var (late, changeover) = (Of(svg, "late").Single(), Of(svg, "changeover").Single());
        Assert.Equal(Tick(svg, "06:30"), Number(late, "x"), 0.2);
        Assert.Equal(Tick(svg, "07:30") - Tick(svg, "06:30"), Number(late, "width") / 2, 0.2);
        Assert.Equal(Tick(svg, "06:20"), Number(changeover, "x"), 0.2);
        Assert.Equal("L\ncut on saw; the order is late\nMon 22 Mar 2027 06:30 to Mon 22 Mar 2027 08:30", late.Value);
        Assert.Contains("; running", Of(svg, "work").Single().Value);
        Assert.Matches(
            FormattableString.Invariant($@"^\s*M{Tick(svg, "07:00"):0.#} [\d.]+H{Tick(svg, "08:00"):0.#}v[^M]*$"),
            Of(svg, "closed").Single().Attribute("d")!.Value);
        Assert.Equal(
            ["Work", "Work on a late order", "Changeover", "Running", "Closed", "Now"],
            svg.Descendants().Where(e => Class(e).StartsWith("key ", StringComparison.Ordinal))
                .Select(key => key.ElementsAfterSelf().First().Value));
    }

    [Theory]
    [InlineData("2027-03-28T00:00+01:00", "00:00 01:00 03:00 04:00 05:00")]
    [InlineData("2027-10-31T00:00+02:00", "00:00 01:00 02:00 02:00 03:00")]
    public void The_axis_is_even_while_the_clocks_change(string now, string hours)
    {
        var svg = Line(1, 14 * 60, Shop.At(now)).Svg();

        var ticks = Of(svg, "muted tick").Take(5).ToList();
        Assert.Equal(hours, string.Join(' ', ticks.Select(tick => tick.Value)));
        var hour = Number(Of(svg, "work").Single(), "width") / 14;
        Assert.All(ticks.Zip(ticks.Skip(1)), two =>
            Assert.Equal(hour, Number(two.Second, "x") - Number(two.First, "x"), 0.2));
        Assert.Contains("(clocks change)", svg.Value);
    }

    [Theory]
    [InlineData(1, "2027-03-28T01:00:30+01:00", "Europe/Berlin")]
    [InlineData(7, "2027-10-31T02:30+01:00", "Europe/Berlin")]
    [InlineData(100, "2027-09-03T23:00-04:00", "America/Santiago")]
    [InlineData(700, "2027-03-24T10:00+05:45", "Asia/Kathmandu")]
    [InlineData(90_000, "2027-03-24T10:00Z", "Australia/Lord_Howe")]
    public void A_long_plan_is_broken_into_bands_that_show_every_operation(int minutes, string now, string zone)
    {
        var svg = Line(120, minutes, Shop.At(now), zone).Svg();

        Assert.Contains("The whole plan", svg.Value);
        var bars = Of(svg, "work").Where(bar => bar.Name.LocalName == "rect").ToList();
        Assert.Equal(120, bars.DistinctBy(bar => bar.Value).Count());
        Assert.All(bars, bar => Assert.InRange(Number(bar, "x") + Number(bar, "width"), 0, 1200));
        Assert.InRange(Of(svg, "label").Count(), 100, 150);
    }

    [Theory]
    [InlineData("Europe/Berlin")]
    [InlineData("America/Santiago")]
    [InlineData("Australia/Lord_Howe")]
    public void Cuts_of_any_step_enclose_any_span(string zone)
    {
        var (solved, random) = (Line(1, 1, Shop.Now.AddSeconds(30), zone), new Random(1));
        var axis = new TimeAxis(new(solved.Result, solved.Problem, 1));
        for (var i = 0; i < 300; i++)
        {
            var (start, step) = (random.Next(-600, 400_000), axis.Step(Math.Pow(10, 7 * random.NextDouble())));
            var end = start + 1 + random.NextInt64(10 * step);

            var cuts = axis.Cuts(new(start, end), step);

            Assert.True(cuts[0] <= start && start < cuts[1] && cuts[^2] < end && end <= cuts[^1]);
            Assert.All(cuts.Zip(cuts.Skip(1)), two => Assert.InRange(two.Second - two.First, 1, (2 * step) + 60));
        }
    }

    [Fact]
    public void An_order_that_is_released_years_later_does_not_squeeze_the_others()
    {
        var problem = Line(10, 120, Shop.Now).Problem;
        var later = new Order("later", "gear") { Release = Shop.Now.AddYears(9) };

        var svg = Solved.Of(problem with { Orders = problem.Orders.Add(later) }).Svg();

        Assert.Contains(Of(svg, "label"), label => label.Value.StartsWith("later", StringComparison.Ordinal));
        Assert.Equal(11, Of(svg, "label").Count());
    }

    [Fact]
    public void Text_stays_text()
    {
        var svg = Named([.. Awkward, "a\ud83d\uFFFF"]).Svg();

        Assert.Equal(
            [.. Awkward.Select(id => id.Replace('\r', '␍').Replace('\a', '␇')), "a\uFFFD\uFFFD"],
            Of(svg, "late").Select(bar => bar.Value[..bar.Value.IndexOf(" on ", StringComparison.Ordinal)])
                .Select(orderAndStep => orderAndStep[..(orderAndStep.Length / 2)]));
        Assert.Equal(
            ["defs", "desc", "g", "path", "pattern", "rect", "style", "text", "title"],
            svg.Descendants().Select(element => element.Name.LocalName).Distinct().Order());
    }

    private static Solved Line(int orders, int minutes, DateTimeOffset now, string zone = "Europe/Berlin") => Solved.Of(
        new(
            new("line", [new("saw")], [new("gear", new Step("cut", [new("saw", minutes)]))]) { TimeZone = zone },
            [.. Enumerable.Range(1, orders).Select(i => new Order($"SO-{i}", "gear"))])
        { Now = now, Objectives = [Objective.Makespan] });

    private static string Class(XElement element) => element.Attribute("class")?.Value ?? "";

    private static IEnumerable<XElement> Of(XElement svg, string style) =>
        svg.Descendants().Where(element => Class(element) == style);

    // A label stands three pixels after its tick.
    private static double Tick(XElement svg, string time) =>
        Number(Of(svg, "muted tick").Single(tick => tick.Value == time), "x") - 3;
}
