using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Moo.Preferences;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Formats;

public class ResultJsonTests
{
    private static readonly Problem Shop = RandomShop.Make(
        4, 6, 3, 3, Objective.Makespan, Objective.Cost, Objective.WeightedTardiness);

    [Fact]
    public async Task A_result_has_the_documented_fields_and_gives_tags_back()
    {
        const string Tags = """{ "customer": "Müller <&>", "lines": [1.50, null] }""";
        const string Why =
            "6 min late. Most of its time: 11 min of its own work. Even in an empty shop it would be 6 min late.";
        var problem = Inline.Parse(Inline.Json(
            $$"""{ "id": "SO-1", "product": "part", "due": "2027-03-22T06:05", "tags": {{Tags}} }""",
            zone: "Europe/Berlin"));

        var json = Json(await problem.SolveAsync(evaluations: 1));

        Assert.True(json.Remove("seconds"));
        Assert.Equal(
            JsonNode.Parse($$"""
                { "formatVersion": 1,
                  "objectives": ["total-tardiness", "makespan"], "engine": "auto", "seed": 1, "evaluations": 1,
                  "now": "2027-03-22T06:00:00+01:00", "proven": true, "lowerBounds": [6, 11], "front": [[6, 11]],
                  "solutions": [{ "rank": 1, "values": [6, 11],
                    "why": "Nothing beats it on total-tardiness (6 min) and makespan (11 min).",
                    "operations": [{ "order": "SO-1", "step": "make", "machine": "A",
                      "start": "2027-03-22T06:00:00+01:00", "end": "2027-03-22T06:11:00+01:00", "tags": {{Tags}} }],
                    "orders": [{ "order": "SO-1", "completion": "2027-03-22T06:11:00+01:00", "lateness": 6,
                      "why": "{{Why}}",
                      "lateInEmptyShop": true,
                      "chain": [{ "cause": "work", "minutes": 11, "step": "make", "machine": "A" }] }],
                    "machines": [{ "machine": "A", "load": 11, "changeoverTime": 0 }] }],
                  "unscheduled": [] }
                """)!.ToJsonString(),
            json.ToJsonString());
    }

    [Fact]
    public async Task A_research_result_has_plain_times() =>
        Assert.Equal(
            """[{"order":"J1","step":"1","machine":"M2","start":0,"end":7}]""",
            Json(await Inline.Parse("1 3\n1 7").SolveAsync())["solutions"]![0]!["operations"]!.ToJsonString());

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("th-TH")]
    public async Task The_host_culture_changes_nothing(string culture)
    {
        var text = Inline.Json(
            """
            { "ID": "1", "product": "part", "QUANTITY": 12.5, "PRIORITY": 1.5, "due": "2027-03-22" },
            { "id": "2", "product": "part", "due": "2027-03-22T06:01", "priority": 0.25 }
            """,
            """ "objectives": ["WEIGHTED-TARDINESS", "total-flow-time"] """);
        async Task<string> RunAsync() => Json(await Inline.Parse(text).SolveAsync())["solutions"]!.ToJsonString();
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var expected = await RunAsync();

        CultureInfo.CurrentCulture = new(culture);

        Assert.Equal(expected, await RunAsync());
    }

    [Fact]
    public async Task A_saved_result_passes_its_check_until_it_is_tampered_with()
    {
        var json = Json(await Shop.SolveAsync());
        Assert.Empty(Saved(json).Check(Shop with { Now = null }));

        json["solutions"]![0]!["values"]![0] = 1;
        json["solutions"]![1]!["rank"] = 7;
        json["front"]!.AsArray().Insert(0, new JsonArray(9999, 9999, 9999));
        json["lowerBounds"] = new JsonArray(null, 9999, 0);
        json["unscheduled"] = JsonNode.Parse("""[{ "order": "O99", "reason": "none" }]""");

        Assert.Equal(
            [
                "solutions[0].values[0]", "solutions[0].values", "solutions[1].rank",
                "unscheduled[0]", "front[0]", "lowerBounds[1]",
            ],
            Saved(json).Check(Shop).Select(fault => fault.Path));
    }

    [Fact]
    public async Task Ranking_again_moves_whole_solutions_and_renews_their_reasons()
    {
        var rmp = new RmpPreference(new CriterionValues { ["makespan"] = 30 });
        var saved = Saved(Json(await (Shop with { Preference = rmp }).SolveAsync()));
        using var output = new MemoryStream();

        saved.WriteJson(output, saved.Rank(new LexicographicPreference("cost")));

        var again = SavedResult.Parse(output.ToArray());
        Assert.Equal(saved.Values.Select(values => values[1]).Order(), again.Values.Select(values => values[1]));
        Assert.Empty(again.Check(Shop));
        Assert.DoesNotMatch("category|profile", Encoding.UTF8.GetString(output.ToArray()));
    }

    [Fact]
    public void Values_must_match_the_objectives()
    {
        var json = JsonNode.Parse("""{ "objectives": ["a", "b"], "solutions": [{ "values": [1] }, {}] }""")!;

        Assert.Equal(
            ["solutions[0].values", "solutions[1].values"],
            Assert.Throws<InvalidInputException>(() => Saved(json)).Faults.Select(fault => fault.Path));
    }

    [Theory]
    [InlineData("""{ "objectives": [], "solutions": [{ "values": [] }] }""")]
    [InlineData("""{ "objectives": ["a"], "solutions": [{ "values": [1], "note": "\ud800" }] }""")]
    public void A_result_that_could_not_be_ranked_or_written_is_refused(string json) =>
        Assert.Throws<InvalidInputException>(() => SavedResult.Parse(Encoding.UTF8.GetBytes(json)));

    private static JsonObject Json(Result result)
    {
        using var output = new MemoryStream();
        result.WriteJson(output);
        return JsonNode.Parse(output.ToArray())!.AsObject();
    }

    private static SavedResult Saved(JsonNode json) => SavedResult.Parse(Encoding.UTF8.GetBytes(json.ToJsonString()));
}
