using System.Globalization;
using System.Text;
using System.Xml.Linq;
using ClosedXML.Excel;
using Microsoft.VisualBasic.FileIO;
using Moo.Integration.Tests.Mes;
using Moo.Scheduling;

namespace Moo.Integration.Tests.Reports;

/// <summary>A solved problem, and its reports as other libraries read them.</summary>
internal sealed record Solved(Problem Problem, Result Result, int Rank = 1)
{
    /// <summary>
    /// R runs from 05:50 to 06:20. L follows a changeover of ten minutes, pauses from 07:00 to 08:00, ends at 08:30,
    /// and is 90 minutes late. U waits for a cancelled order, and the drill has no work.
    /// </summary>
    public static Solved Morning { get; } = Of(new(
        new Plant(
            "shop",
            [new("saw") { Calendar = "day", Changeovers = [new("*", "*", 10)] }, new("drill")],
            [new("gear", new Step("cut", [new("saw", 30)])), new("shaft", new Step("cut", [new("saw", 60)]))])
        {
            TimeZone = "Europe/Berlin",
            Calendars = [new("day", Hours(5, 7), Hours(8, 16))],
        },
        [
            new("R", "gear"),
            new("L", "shaft") { Quantity = 2.5m, Due = Shop.At("2027-03-22T06:00Z") },
            new("gone") { Cancelled = true },
            new("U", "gear") { After = ["gone"] },
        ])
    {
        Now = Shop.Now,
        Events = [new OperationStarted("R", "cut", "saw", Shop.Now.AddMinutes(-10))],
        Objectives = [Objective.TotalTardiness, Objective.ChangeoverTime],
    });

    /// <summary>Texts that mean something to a spreadsheet, a browser or an XML parser.</summary>
    public static string[] Awkward { get; } =
    [
        "=1+1", "<script>alert(1)</script>", "007", "+1", "-1", "@A1", "\t=1", "\r=1", " =1", "a;=1", "a\",=1",
        "\"><img src=x>", "]]>&amp;", "</title></style>", "_x000D_", "_x0041\u0007", "a\r\nb", "'a'", "ö😀",
    ];

    public static Solved Of(Problem problem) =>
        new(problem, new Solver().SolveAsync(problem, new() { Evaluations = 200, Threads = 1 }).Result);

    /// <summary>Each text is a late order, with a step, a product and a machine of the same name.</summary>
    public static Solved Named(params string[] ids) => Of(new(
        new Plant(
            ids[0],
            [.. ids.Select(id => new Machine(id))],
            [.. ids.Select(id => new Product(id, new Step(id, [new(id, 5)])))]),
        [.. ids.Select(id => new Order(id, id) { Due = Shop.Now })])
    { Now = Shop.Now });

    public static double Number(XElement element, string name) =>
        double.Parse(element.Attribute(name)!.Value, CultureInfo.InvariantCulture);

    public byte[] Bytes(Action<Result, Stream, Problem, int> write)
    {
        using var output = new MemoryStream();
        write(Result, output, Problem, Rank);
        Assert.True(output.CanWrite);
        return output.ToArray();
    }

    public List<string[]> Csv()
    {
        var text = Encoding.UTF8.GetString(Bytes(ReportWriter.WriteCsv));
        Assert.Equal('\uFEFF', text[0]);
        using var parser = new TextFieldParser(new StringReader(text[1..])) { TrimWhiteSpace = false };
        parser.SetDelimiters(",");
        var rows = new List<string[]>();
        while (parser.ReadFields() is { } fields)
        {
            rows.Add(fields);
        }

        return rows;
    }

    public XLWorkbook Workbook() => new(new MemoryStream(Bytes(ReportWriter.WriteWorkbook)));

    public XElement Svg() => XElement.Load(new MemoryStream(Bytes(ReportWriter.WriteSvg)));

    public AngleSharp.Html.Dom.IHtmlDocument Html() =>
        new AngleSharp.Html.Parser.HtmlParser(new() { IsStrictMode = true })
            .ParseDocument(new MemoryStream(Bytes(ReportWriter.WriteHtml)));

    private static Shift Hours(int from, int to) =>
        new(Shift.EveryDay, TimeSpan.FromHours(from), TimeSpan.FromHours(to));
}
