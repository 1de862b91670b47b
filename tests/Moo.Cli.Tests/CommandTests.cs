using System.Text.Json.Nodes;
using static Moo.Cli.Tests.Workspace;

namespace Moo.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Workspace _files = new();
    private readonly string _shop;

    public CommandTests() => _shop = _files.Write("shop.fjs", Shop);

    [Fact]
    public async Task Solve_prints_json_and_nothing_else()
    {
        var (code, output, messages) = await RunAsync(
            "solve", _shop, "--json", "--top", "1", "--seed", "4", "--evaluations", "999", "--engine", "auto");

        var result = JsonNode.Parse(output)!;
        Assert.Equal((0, ""), (code, messages));
        Assert.Equal("[[5,9,5],[7,7,7]]", result["front"]!.ToJsonString());
        Assert.Equal(
            (1, 4, 999), (result["solutions"]!.AsArray().Count, (int)result["seed"]!, (int)result["evaluations"]!));
    }

    [Fact]
    public async Task Solve_prints_a_table_under_the_given_objectives_and_preference()
    {
        var preference = _files.Write("p.json", """{ "kind": "lexicographic", "order": ["total-workload"] }""");

        var (_, output, _) = await RunAsync(
            "solve", _shop, "--objectives", "makespan,total-workload", "--preference", preference);

        Assert.Matches(
            @"(?s)makespan .* total-workload .* 1 │ +7 │ +7 │.* 2 │ +5 │ +9 │.*1\. The best on total-workload \(7\)\.",
            output);
    }

    [Fact]
    public async Task Solve_shows_what_is_late_or_unplanned_and_a_promise_builds_on_its_plan()
    {
        var plant = _files.Write("plant.json", """
            { "plant": { "id": "shop", "machines": [{ "id": "M" }], "products": [
                { "id": "part", "routing": [{ "id": "make", "options": [{ "machine": "M", "minutes": 60 }] }] }] },
              "now": "2027-03-22T06:00",
              "events": [{ "type": "operation-started", "order": "A", "step": "make", "machine": "M",
                           "at": "2027-03-22T05:30" }] }
            """);
        var orders = _files.Write("orders.json", """
            [{ "id": "A", "product": "part", "due": "2027-03-22T06:10" }, { "id": "B", "cancelled": true },
             { "id": "C", "product": "part", "after": ["B"] }]
            """);
        var (plan, enquiry) =
            (_files.PathOf("plan.json"), _files.Write("new.json", """{ "id": "N", "product": "part" }"""));

        var (_, table, _) = await RunAsync("solve", plant, "--orders", orders, "--out", plan);
        var (_, answer, _) = await RunAsync("promise", plant, plan, enquiry, "--orders", orders, "--json");

        Assert.Matches("(?s)Not planned:.*C: It comes after order 'B'.*Late in rank 1:.*A: 20 min late", table);
        Assert.Equal("2027-03-22T07:30:00+00:00", (string)JsonNode.Parse(answer)![0]!["completion"]!);
        Assert.Equal(0, (await RunAsync("check", plant, plan, "--orders", orders)).Code);
        Assert.Equal(2, (await RunAsync("promise", plant, plan, enquiry, "--orders", orders, "--rank", "9")).Code);
    }

    [Fact]
    public async Task Solve_adds_orders_from_a_file()
    {
        var orders = _files.Write(
            "o.json", """{ "id": "X", "routing": [{ "id": "a", "options": [{ "machine": "M2", "minutes": 50 }] }] }""");

        var (_, output, _) = await RunAsync("solve", _shop, "--orders", orders, "--json");

        Assert.Equal("[[50,57,50]]", JsonNode.Parse(output)!["front"]!.ToJsonString());
    }

    [Fact]
    public async Task Check_passes_a_saved_result_and_fails_a_wrong_one()
    {
        var saved = _files.PathOf("plan.json");
        await RunAsync("solve", _shop, "--out", saved);
        Assert.Equal(0, (await RunAsync("check", _shop, saved)).Code);

        var (code, output, _) = await RunAsync(
            "check", _files.Write("other.fjs", Shop.Replace('9', '8').Replace("1 4", "1 6")), saved);

        Assert.Equal(1, code);
        Assert.Contains("has a duration of 4, but needs 6 on 'M1'", output);
    }

    [Fact]
    public async Task Rank_needs_only_objectives_and_values()
    {
        var result = _files.Write("r.json", """
            { "objectives": ["[red]", "b"], "solutions": [{ "values": [1, 9], "id": "x" }, { "values": [2, 1] }] }
            """);
        var preference = _files.Write("p.json", """{ "kind": "rmp", "profiles": [{ "[red]": 2, "b": 1 }] }""");

        var json = JsonNode.Parse(
            (await RunAsync("rank", result, "--preference", preference, "--json")).Output)!["solutions"]!;
        var table = (await RunAsync("rank", result, "--preference", preference)).Output;

        Assert.Equal(
            """{"rank":1,"values":[2,1],"why":"It meets every level, on [red] (2) and b (1).","category":4}""",
            json[0]!.ToJsonString());
        Assert.Equal("x", (string)json[1]!["id"]!);
        Assert.Matches(@"Rank │ \[red\] │ b │ Category", table);
    }

    [Theory]
    [InlineData("solve", "Required argument missing")]
    [InlineData("solve nowhere.json", "nowhere.json: There is no such file")]
    [InlineData("solve SHOP --seconds 0", "--seconds: '0' will not do")]
    [InlineData("solve SHOP --seconds NaN", "--seconds: 'NaN' will not do")]
    [InlineData("solve SHOP --threads 1.5", "--threads: '1.5' will not do")]
    [InlineData("solve SHOP --top none", "or 'all'")]
    [InlineData("solve SHOP --format tailor", "json, fjs, jsp, taillard")]
    [InlineData("solve SHOP --format jsp", "line 1: The header of a jsp file")]
    [InlineData("solve SHOP --engine atuo", "'auto'")]
    [InlineData("solve SHOP --objectives makespam", "Did you mean 'makespan'?")]
    [InlineData("solve SHOP --out plan.pdf", "is no .json")]
    [InlineData("solve SHOP --out nowhere/plan.json", "folder does not exist")]
    [InlineData("solve SHOP --orders SHOP", "not valid JSON or B2MML")]
    [InlineData("check SHOP SHOP", "not valid JSON")]
    [InlineData("serve", "--plant")]
    [InlineData("serve --plant SHOP --listen http://0.0.0.0:0", "Moo:PageToken")]
    [InlineData("serve --plant SHOP --now soon", "no valid time")]
    [InlineData("serve --plant SHOP --broker http://127.0.0.1", "mqtt://HOST:PORT")]
    public async Task Bad_input_exits_with_2_and_a_message(string line, string message)
    {
        var (code, output, messages) =
            await RunAsync([.. line.Split(' ').Select(word => word == "SHOP" ? _shop : word)]);

        Assert.Equal((2, ""), (code, output));
        Assert.Contains(message, messages);
        Assert.DoesNotContain("Exception", messages);
    }

    [Fact]
    public async Task A_refused_solve_leaves_an_earlier_result_as_it_was()
    {
        var saved = _files.Write("plan.json", "earlier");

        await RunAsync("solve", _shop, "--objectives", "cost,cost", "--out", saved);

        Assert.Equal("earlier", File.ReadAllText(saved));
        Assert.Equal(["plan.json", "shop.fjs"], _files.Files());
    }

    [Fact]
    public async Task A_result_never_replaces_its_problem()
    {
        var problem = _files.Write("shop.json", """{ "plant": { "id": "p", "machines": [{ "id": "A" }] } }""");

        var (code, _, messages) = await RunAsync("solve", problem, "--out", _files.PathOf("./shop.json"));

        Assert.Equal(2, code);
        Assert.Contains("is one of the inputs", messages);
        Assert.Contains("There are no open orders", (await RunAsync("solve", problem, "--now", "2027-03-22")).Output);
    }

    [Theory]
    [InlineData("")]
    [InlineData("solve")]
    [InlineData("rank")]
    [InlineData("check")]
    [InlineData("serve")]
    public async Task Help_ends_with_examples(string command)
    {
        var (code, output, _) = await RunAsync(command == "" ? [] : [command, "--help"]);

        Assert.Equal(0, code);
        Assert.Matches($@"Examples:\s+moo {command}", output);
    }

    public void Dispose() => _files.Dispose();
}
