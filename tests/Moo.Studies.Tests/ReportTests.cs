using System.Globalization;
using System.Text;
using Moo.Studies.Reports;
using static Moo.Studies.Tests.Made;

namespace Moo.Studies.Tests;

public sealed class ReportTests : IDisposable
{
    private readonly Bench _bench = new();

    [Theory]
    [InlineData("shop", "shop")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-a", "'-a")]
    [InlineData("@a,\"b\"", "\"'@a,\"\"b\"\"\"")]
    public void A_table_holds_no_formula_and_the_same_numbers_in_any_culture(string name, string cell)
    {
        var report = Report(name, Run("a", [1]) with { Seed = -3, Seconds = 0.1 + 0.2 });
        using var output = new MemoryStream();
        var usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };

        CsvTables.Runs.Write(new(_bench.Study, [report]), output);

        CultureInfo.CurrentCulture = usual;
        Assert.Equal(
            $"{cell},a,-3,1.1,0,0,100,0.30000000000000004,1,evaluation-limit,,,",
            Encoding.UTF8.GetString(output.ToArray()).Split("\r\n")[1]);
    }

    [Fact]
    public void File_names_are_safe_and_distinct() =>
        Assert.Equal(["---a", "a-b", "A-b-2", "a-b-2-2"], ReportFiles.Stems(["../a", "a/b", "A:b", "a-b-2"]));

    [Fact]
    public async Task Instances_that_share_a_file_name_get_their_own_runs_and_plots()
    {
        var files = new InstanceFiles(_bench.Write("a/x.fjs", Bench.Shop), _bench.Write("b/x.fjs", Bench.Shop));

        var runs = await _bench.RunAsync(_bench.Study with { Instances = files.Read() });

        Assert.Equal(8, runs.Count);
        Assert.Equal(
            [
                "attainment-a-x-fjs.svg", "attainment-b-x-fjs.svg", "fronts-a-x-fjs.svg", "fronts-b-x-fjs.svg",
                "journal.jsonl", "runs.csv", "summary.csv", "tests.csv",
            ],
            Directory.GetFiles(_bench.Folder).Select(Path.GetFileName).Order());
    }

    public void Dispose() => _bench.Dispose();
}
