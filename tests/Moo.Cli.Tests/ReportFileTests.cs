using System.IO.Compression;
using System.Xml.Linq;
using static Moo.Cli.Tests.Workspace;

namespace Moo.Cli.Tests;

public sealed class ReportFileTests : IDisposable
{
    private const string Idle = """{ "plant": { "id": "idle", "machines": [{ "id": "saw" }] } }""";

    private readonly Workspace _files = new();

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("shop.fjs", "J1,1,M2,0,5,", "J1 · 1", "M2")]
    [InlineData("line.json", "order,step,machine,start,end", "Changeover", "Plan")]
    [InlineData("hall.json", "dock,A1,0,0,fixed", "dock at A1", "Layout")]
    [InlineData("idle.json", "order,step,machine,start,end", "There is no work to plan.", "saw")]
    [InlineData("zdt1", "rank,f1,f2,x1,x2", null, "Variables")]
    public async Task Every_kind_of_problem_has_its_reports(string name, string csv, string? chart, string sheet)
    {
        var problem = name switch
        {
            "shop.fjs" => _files.Write(name, Shop),
            "idle.json" => _files.Write(name, Idle),
            "zdt1" => name,
            _ => Path.Combine(AppContext.BaseDirectory, name),
        };

        Assert.Contains(csv, File.ReadAllText(await SaveAsync(problem, "plan.CSV")));
        Assert.Contains(chart ?? "Trade-offs", File.ReadAllText(await SaveAsync(problem, "plan.html")));
        using var book = ZipFile.OpenRead(await SaveAsync(problem, "plan.xlsx"));
        Assert.Contains(
            XElement.Load(book.GetEntry("xl/workbook.xml")!.Open()).Descendants().Attributes("name"),
            each => each.Value == sheet);
        if (chart is not null)
        {
            Assert.Contains(chart, XElement.Load(await SaveAsync(problem, "plan.svg")).Value);
        }
    }

    [Theory]
    [InlineData("plan.svg", "Name an .html file")]
    [InlineData("plan.pdf", "is no .json, .csv, .xlsx, .html, .svg or .xml file")]
    public async Task What_makes_no_sense_is_refused_before_the_search(string name, string mend)
    {
        var (code, output, messages) = await RunAsync("solve", "zdt1", "--out", _files.PathOf(name));

        Assert.Equal((2, ""), (code, output));
        Assert.Contains(mend, messages);
        Assert.Empty(_files.Files());
    }

    private async Task<string> SaveAsync(string problem, string name)
    {
        var (code, _, messages) =
            await RunAsync("solve", problem, "--evaluations", "200", "--threads", "1", "--out", _files.PathOf(name));
        Assert.True(code == 0, messages);
        return _files.PathOf(name);
    }
}
