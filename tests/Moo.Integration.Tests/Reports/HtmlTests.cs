using System.Globalization;
using System.IO.Compression;
using AngleSharp.Dom;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Integration.Tests.Reports;

public sealed class HtmlTests
{
    // On the fast machine the job takes an hour and costs 100, and on the slow one a day and costs 24.
    private static readonly Solved Choice = Solved.Of(new(
        new Plant(
            "shop",
            [new("fast") { CostPerHour = 100 }, new("slow") { CostPerHour = 1 }],
            [new("gear", new Step("cut", new("fast", 60), new("slow", 1440)))]),
        [new("A", "gear")])
    {
        Objectives = [Objective.Makespan, Objective.Cost],
        Preference = new LexicographicPreference("makespan", "cost"),
    });

    [Fact]
    public void It_says_what_is_late_what_is_left_out_and_how_busy_the_machines_are()
    {
        var page = Solved.Morning.Html();

        Assert.Contains("Late1", page.QuerySelectorAll("dl .alert").Select(figure => figure.TextContent));
        Assert.StartsWith("L|shaft|Mon 22 Mar 2027 07:00|1 h 30 min|1 h 30 min late. ", Rows(page, "Late orders")[0]);
        Assert.StartsWith("U|It comes after order 'gone'", Rows(page, "Orders that cannot be planned")[0]);
        Assert.Equal(
            ["saw|2|1 h 30 min|10 min|Mon 22 Mar 2027 08:30|100%", "drill|0|0 min|||0%"], Rows(page, "Machine loads"));
        Assert.Single(page.QuerySelectorAll("rect[class=late]"));
    }

    [Fact]
    public void Ranks_stand_side_by_side_against_the_one_that_was_asked_for()
    {
        var page = (Choice with { Rank = 2 }).Html();

        Assert.Equal(["Makespan|1 h −23 h|1 d", "Cost|100 +76|24"], Rows(page, "Ranked schedules")[..2]);
        Assert.Contains("cut on slow", page.QuerySelector("rect[class=work]")!.TextContent);
        var (first, second) = (page.QuerySelector("circle.ranked")!, page.QuerySelector("circle.shown")!);
        Assert.Equal("Rank 2: 1 d, 24", second.TextContent);
        Assert.True(At(first, "cx") < At(second, "cx") && At(first, "cy") < At(second, "cy"));

        static double At(IElement dot, string name) =>
            double.Parse(dot.GetAttribute(name)!, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void Text_stays_text_and_nothing_is_loaded()
    {
        var page = Solved.Named(Solved.Awkward).Html();

        Assert.Equal(
            Solved.Awkward.Select(id => id.Replace('\r', '␍').Replace('\a', '␇')),
            Section(page, "Machine loads").QuerySelectorAll("td:first-child").Select(cell => cell.TextContent));
        Assert.Empty(page.QuerySelectorAll("script, img, link, iframe, [src], [href]"));
        Assert.All(page.QuerySelectorAll("style"), style =>
            Assert.DoesNotMatch(@"url\((?!#)|@import", style.TextContent));
        Assert.StartsWith("default-src 'none';", page.QuerySelector("meta[http-equiv]")!.GetAttribute("content"));
    }

    [Fact]
    public void The_hosts_culture_changes_nothing()
    {
        var (usual, before) = (CultureInfo.CurrentCulture, Everything());
        CultureInfo.CurrentCulture = new("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" },
            DateTimeFormat = { TimeSeparator = "h", AbbreviatedDayNames = ["1", "2", "3", "4", "5", "6", "7"] },
        };
        var after = Everything();
        CultureInfo.CurrentCulture = usual;

        Assert.Equal(before, after);

        static List<byte[]> Everything()
        {
            using var book = new ZipArchive(new MemoryStream(Solved.Morning.Bytes(ReportWriter.WriteWorkbook)));
            using var plan = new BinaryReader(book.GetEntry("xl/worksheets/sheet2.xml")!.Open());
            return
            [
                Solved.Morning.Bytes(ReportWriter.WriteCsv), Solved.Morning.Bytes(ReportWriter.WriteHtml),
                Choice.Bytes(ReportWriter.WriteHtml), plan.ReadBytes(100_000),
            ];
        }
    }

    [Fact]
    public void A_rank_that_is_not_there_or_another_kind_of_problem_is_refused()
    {
        var function = Solved.Of(Problem.Of(Zdt.Named("zdt1")));

        Assert.Throws<ArgumentOutOfRangeException>(() => (Choice with { Rank = 3 }).Html());
        Assert.Throws<ArgumentException>(() => (Choice with { Problem = function.Problem }).Html());
        Assert.Contains("Write it as HTML", Assert.Throws<InvalidInputException>(function.Svg).Message);
    }

    private static IElement Section(IDocument page, string title) =>
        page.QuerySelectorAll("section").Single(section => section.QuerySelector("h2")!.TextContent == title);

    private static List<string> Rows(IDocument page, string title) =>
    [
        .. Section(page, title).QuerySelectorAll("tbody tr")
            .Select(row => string.Join('|', row.Children.Select(cell => cell.TextContent.Trim()))),
    ];
}
