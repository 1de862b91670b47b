using System.Xml.Linq;
using Moo.Studies.Plots;
using static Moo.Studies.Tests.Made;

namespace Moo.Studies.Tests;

public class PlotTests
{
    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(2, 1, 3)]
    [InlineData(3, 3, 9)]
    [InlineData(7, 10, 30)]
    public void Each_pair_of_the_first_five_objectives_has_its_panels(int objectives, int fronts, int surfaces)
    {
        // Every objective has one value, so no axis has a range of its own.
        var report = Report("shop", Run("a", new double[objectives]), Run("b", new double[objectives]));

        var (front, attainment) = (Texts(FrontPlot.Of(report)), Texts(AttainmentPlot.Of(report)));

        Assert.Equal((fronts, fronts), (front.Count(text => text == "shop"), front.Count(text => text == "b")));
        Assert.Equal(surfaces, attainment.Count(text => text == "shop"));
    }

    [Theory]
    [InlineData("<script>&\"'</script>", "<script>&\"'</script>")]
    [InlineData("工場 😀\u0001\uFFFF.", "工場 😀  .")]
    [InlineData("a_{1}^{2", "a_ {1}^ {2")]
    public void Names_stay_text(string name, string shown)
    {
        var report = Report(name, Run(name, [1, 2], [2, 1]));

        Assert.Equal(2, Texts(FrontPlot.Of(report)).Count(text => text == shown));
        Assert.Contains(shown, Texts(AttainmentPlot.Of(report)));
    }

    [Fact]
    public void No_two_engines_share_a_marker()
    {
        var markers = Enumerable.Range(0, 32).Select(i => new Look(i).Points("a", [])).Select(series =>
            (string.Join(';', series.MarkerOutline), series.MarkerFill.IsInvisible(), series.MarkerSize));

        Assert.Distinct(markers);
    }

    private static List<string> Texts(Sheet sheet)
    {
        using var output = new MemoryStream();
        sheet.Write(output);
        var svg = XDocument.Load(new MemoryStream(output.ToArray()));
        List<string> texts = [.. svg.Descendants().Where(each => each.Name.LocalName == "text").Select(t => t.Value)];
        Assert.DoesNotContain(texts, text => text.Contains("exception", StringComparison.OrdinalIgnoreCase));
        return texts;
    }
}
