using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Moo.Scheduling;

namespace Moo.Integration.Tests.Schemas;

public class FileSchemaTests
{
    private const string ProblemSchema = "problem.schema.json";

    private const string Replanning = """
        { "$schema": "problem.schema.json",
          "plant": { "id": "shop", "machines": [{ "id": "M" }] },
          "now": "2027-03-22T06:00",
          "orders": [{ "id": "A", "routing": [{ "id": "1", "options": [{ "machine": "M", "minutes": 10 }] }] }],
          "events": [{ "type": "machine-up", "machine": "M", "at": "2027-03-22T05:00Z" }],
          "pins": [{ "order": "A", "step": "1", "machine": "M", "start": "2027-03-22T07:00" }],
          "previous": [{ "order": "A", "step": "1", "machine": "M", "tags": 7,
            "start": "2027-03-22T07:00:00+00:00", "end": "2027-03-22T07:10:00+00:00",
            "changeover": { "start": "2027-03-22T06:50:00+00:00", "end": "2027-03-22T07:00:00+00:00" } }],
          "freezeMinutes": 30,
          "preference": { "kind": "balanced" } }
        """;

    [Fact]
    public void Every_schema_is_one_of_draft_2020_12()
    {
        Assert.Contains(ProblemSchema, SchemaFiles.Names);
        Assert.All(SchemaFiles.Names, name => Assert.True(
            MetaSchemas.Draft202012.Evaluate(JsonSerializer.SerializeToElement(SchemaFiles.Read(name))).IsValid));
    }

    [Theory]
    [InlineData("Factory/plant.json", ProblemSchema)]
    [InlineData("Factory/orders.json", "orders.schema.json")]
    [InlineData("Factory/preference.json", "preference.schema.json")]
    [InlineData("FlowShop/line.json", ProblemSchema)]
    public void The_samples_are_valid(string file, string schema) => SchemaFiles.AssertValid(
        schema, JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "samples", file)))!);

    [Fact]
    public void A_problem_with_every_field_and_objective_is_valid_and_is_read()
    {
        var names = SchemaFiles.Read(ProblemSchema)["$defs"]!["objective"]!["enum"]!.AsArray();
        var json = JsonNode.Parse(Replanning)!;
        json["objectives"] = names.DeepClone();

        var problem = ProblemReader.Parse(Encoding.UTF8.GetBytes($"{json}"));

        SchemaFiles.AssertValid(ProblemSchema, json);
        Assert.Equal(names.GetValues<string>(), problem.Objectives.Select(objective => objective.Name));
        Assert.DoesNotContain(
            Fields.DescribedBy(ProblemSchema).Except(Fields.SeenIn([json])),
            path => path.Split('/') is not [_, "plant" or "orders" or "events" or "preference", _, ..]);
    }

    [Theory]
    [InlineData("objectives", """["speed"]""")]
    [InlineData("pins", """[{ "order": "A", "step": "1" }]""")]
    [InlineData("freezeMinutes", "-1")]
    [InlineData("order", "[]")]
    public void A_wrong_problem_fails_both_the_schema_and_the_reader(string field, string value)
    {
        var json = JsonNode.Parse(Replanning)!;
        json[field] = JsonNode.Parse(value);

        Assert.False(SchemaFiles.Allow(ProblemSchema, json));
        Assert.Throws<Preferences.InvalidInputException>(() => ProblemReader.Parse(Encoding.UTF8.GetBytes($"{json}")));
    }
}
