using System.Text.Json;
using static Moo.Cli.Tests.Workspace;

namespace Moo.Cli.Tests;

public sealed class SheetCommandTests : IDisposable
{
    private const string Plant =
        """
        { "plant": { "id": "p", "machines": [{ "id": "saw" }],
            "products": [{ "id": "Gehäuse", "routing": [
              { "id": "cut", "options": [{ "machine": "saw", "minutesPerUnit": 2 }] }] }] },
          "now": "2027-04-03T23:00", "orders": [{ "id": "own", "cancelled": true }] }
        """;

    private static readonly string[] Briefly = ["--evaluations", "100", "--threads", "1"];

    private readonly Workspace _files = new();

    [Fact]
    public async Task The_example_solves_alike_in_both_forms_and_is_not_overwritten()
    {
        var (book, json) = (_files.PathOf("plant.xlsx"), _files.PathOf("plant.json"));
        var (plan, enquiry) = (_files.PathOf("plan.json"), _files.Write("new.csv", "Order;Item;Qty\nN;Bush;10"));
        Assert.Equal((0, 0), ((await RunAsync("init", book)).Code, (await RunAsync("init", json)).Code));

        var solved = await RunAsync(["solve", book, "--out", plan, "--json", .. Briefly]);

        Assert.Equal(0, solved.Code);
        Assert.Empty(JsonElement.Parse(solved.Output).GetProperty("unscheduled").EnumerateArray());
        Assert.StartsWith("Valid", (await RunAsync("check", json, plan)).Output);
        Assert.StartsWith("N can be complete", (await RunAsync("promise", book, plan, enquiry)).Output);
        Assert.Contains("add --force", (await RunAsync("init", plan)).Messages);
        Assert.Contains("solutions", File.ReadAllText(plan));
        Assert.Equal(0, (await RunAsync("init", plan, "--force")).Code);
        Assert.DoesNotContain("solutions", File.ReadAllText(plan));
    }

    [Fact]
    public async Task Options_settle_what_a_sheet_leaves_open()
    {
        var orders = _files.Write("orders.csv", "Order;Item;Qty;Out;Customer\nA;Gehäuse;1.000;03/04/2027;Acme");
        string[] solve = ["solve", _files.Write("p.json", Plant), "--orders", orders, "--column", "due=Out", "--json"];

        var open = await RunAsync(solve);
        var settled = await RunAsync(
            [.. solve, "--dates", "dmy", "--decimal", "comma", "--objectives", "total-tardiness", .. Briefly]);

        Assert.Equal(2, open.Code);
        Assert.Matches("orders.csv: C2: .*--decimal.*\n.*orders.csv: D2: .*--dates", open.Messages);
        Assert.Equal(2000 - 60, JsonElement.Parse(settled.Output).GetProperty("front")[0][0].GetDouble());
        Assert.Contains("orders.csv: Columns that are not read: 'Customer'.", settled.Messages);
    }

    [Theory]
    [InlineData("A,Gehäuse,B", "orders.csv: C2: There is no order 'B'.")]
    [InlineData("own,Gehäuse,", "orders.csv: A2: 'own' is also in the problem's own file.")]
    public async Task A_fault_between_the_files_names_the_cell(string row, string fault)
    {
        var orders = _files.Write("orders.csv", $"Order,Item,After\n{row}");

        Assert.Contains(fault, (await RunAsync("solve", _files.Write("p.json", Plant), "--orders", orders)).Messages);
    }

    public void Dispose() => _files.Dispose();
}
