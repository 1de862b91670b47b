using System.Text;
using System.Text.Json.Nodes;
using Moo.Preferences;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Formats;

public class ProblemJsonTests
{
    [Fact]
    public void Faults_of_reading_and_of_meaning_come_together_and_once_each()
    {
        var faults = Inline.Faults("""
            {
              "plant": { "id": "shop", "timeZone": "Europe/Berln",
                "machines": [{ "id": "lathe" }, { "id": "lathe", "costPerHour": -1 }],
                "products": [{ "id": "part", "routing": [
                  { "id": "a", "options": [{ "machine": "lahte" }] }, { "id": "b" }] }] },
              "orders": [{ "id": "1", "product": "{PropertyName}", "quantiy": 2, "due": "03/04/2027" }, 7,
                { "product": "part", "quantity": "1.000" }],
              "objectives": ["makespan", "tardiness"]
            }
            """).ToDictionary(fault => fault.Path, fault => fault.Message);

        Assert.Equal(
            [
                "objectives[1]", "orders[0].due", "orders[0].product", "orders[0].quantiy", "orders[1]", "orders[2].id",
                "orders[2].quantity", "plant.machines[1].costPerHour", "plant.machines[1].id",
                "plant.products[0].routing[0].options[0].machine", "plant.products[0].routing[1].options",
                "plant.timeZone",
            ],
            faults.Keys.Order(StringComparer.Ordinal));
        Assert.EndsWith("Did you mean 'quantity'?", faults["orders[0].quantiy"]);
        Assert.EndsWith("Did you mean 'Europe/Berlin'?", faults["plant.timeZone"]);
        Assert.EndsWith("Did you mean 'lathe'?", faults["plant.products[0].routing[0].options[0].machine"]);
        Assert.Contains("'{PropertyName}'", faults["orders[0].product"]);
    }

    [Theory]
    [InlineData("kind", "\"flowshop\"", "Did you mean 'flow-shop'?")]
    [InlineData("facilities", "[{}]", "Set the plant's 'kind' to 'layout'")]
    public void What_belongs_to_no_kind_or_to_another_is_refused(string field, string value, string mend)
    {
        var root = JsonNode.Parse(Inline.Json("", "\"events\": []"))!;
        root["plant"]![field] = JsonNode.Parse(value);

        var fault = Assert.Single(Inline.Faults(root.ToJsonString()));

        Assert.Equal($"plant.{field}", fault.Path);
        Assert.Contains(mend, fault.Message);
    }

    // In Berlin, 02:30 does not occur on 28 March 2027, and occurs twice on 31 October.
    [Theory]
    [InlineData("2027-03-23T12:00:00+05:30", "2027-03-23T06:30Z")]
    [InlineData("2027-03-23T12:00:00.000000000Z", "2027-03-23T12:00Z")]
    [InlineData("2027-03-23T12:00-0100", "2027-03-23T13:00Z")]
    [InlineData(" 2027/3/23 12:00 ", "2027-03-23T11:00Z")]
    [InlineData("2027-03-23", "2027-03-23T23:00Z")]
    [InlineData("2027-03-23T24:00", "2027-03-23T23:00Z")]
    [InlineData("2027-03-28", "2027-03-28T22:00Z")]
    [InlineData("2027-03-28T02:30", "2027-03-28T01:30Z")]
    [InlineData("2027-10-31T02:30", "2027-10-31T00:30Z")]
    [InlineData("9999-12-31", "9999-12-31T00:00Z")]
    public void A_due_date_is_read_in_the_plants_zone(string text, string instant)
    {
        var problem = Inline.Parse(
            Inline.Json($$"""{ "id": "1", "product": "part", "due": "{{text}}" }""", zone: "Europe/Berlin"));

        Assert.Equal(DateTimeOffset.Parse(instant, null), problem.Orders[0].Due);
    }

    [Theory]
    [InlineData("\"due\": \"2027-02-30\"", "due")]
    [InlineData("\"due\": \"2027-03-23T25:00\"", "due")]
    [InlineData("\"due\": \"2027-03-23T12:00+19:00\"", "due")]
    [InlineData("\"due\": 46468", "due")]
    [InlineData("\"due\": \"0001-01-01T00:00:00\"", "due")]
    [InlineData("\"release\": \"9999-12-31\"", "release")]
    [InlineData("\"quantity\": 0", "quantity")]
    [InlineData("\"quantity\": 1e400", "quantity")]
    [InlineData("\"quantity\": \"1,5\"", "quantity")]
    [InlineData("\"quantity\": 1, \"Quantity\": 2", "Quantity")]
    [InlineData("\"revision\": 1.5", "revision")]
    [InlineData("\"cancelled\": \"no\"", "cancelled")]
    [InlineData("\"tags\": \"\\ud800\"", "tags")]
    public void A_doubtful_value_is_refused_at_its_place(string member, string field) =>
        Assert.Equal(
            $"orders[0].{field}",
            Assert.Single(Inline.Faults(Inline.Json($$"""{ "id": "1", "product": "part", {{member}} }"""))).Path);

    [Fact]
    public void Letter_case_comments_nulls_and_quoted_numbers_are_taken()
    {
        var json = Inline.Json(
            """{ "ID": 4711, "Product": "part", /* pieces */ "QUANTITY": "40", "due": null, },""",
            """ "Objectives": ["Makespan"] """);

        var problem =
            ProblemReader.Parse((byte[])[.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(json)]);

        Assert.Equal(new Order("4711", "part") { Quantity = 40 }, Assert.Single(problem.Orders));
        Assert.Equal([Objective.Makespan], problem.Objectives.ToArray());
    }

    [Fact]
    public void A_legacy_code_page_is_named_as_the_cause()
    {
        var bytes = Encoding.Latin1.GetBytes(Inline.Json("""{ "id": "Müller", "product": "part" }"""));

        Assert.StartsWith(
            "line 5: Byte 0xFC is not UTF-8",
            Assert.Throws<InvalidInputException>(() => ProblemReader.Parse(bytes)).Message);
    }

    [Theory]
    [InlineData("{\n \"plant\": ?", "line 2, column 11")]
    [InlineData("[]", "")]
    [InlineData("{}", "plant")]
    [InlineData(" ", "")]
    public void What_is_no_problem_at_all_gets_one_fault(string text, string path) =>
        Assert.Equal(path, Assert.Single(Inline.Faults(text, ProblemFormat.Json)).Path);

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("depth", Assert.Single(Inline.Faults(new string('[', 100_000))).Message);

    [Fact]
    public void A_flood_of_faults_is_cut_short()
    {
        var faults = Inline.Faults(Inline.Json(
            string.Join(',', Enumerable.Range(0, 1500).Select(i => $$"""{ "id": "{{i}}", "product": "x" }"""))));

        Assert.Equal("There are 500 more faults.", faults[^1].Message);
    }

    [Theory]
    [InlineData(
        """{ "kind": "rmp", "profiles": [{ "makespan": 5 }, { "makespan": 6 }] }""", "preference.profiles[1].makespan")]
    [InlineData("""{ "kind": "weights", "weights": { "cost": 1 } }""", "preference.weights.cost")]
    [InlineData("""{ "kind": "reference-point" }""", "preference.aspiration")]
    [InlineData("""{ "kind": "lexicographic", "order": ["makespan"], "weights": {} }""", "preference.weights")]
    [InlineData("""{ "kind": "rpm" }""", "preference.kind")]
    public void A_preference_must_fit_the_objectives(string preference, string path) =>
        Assert.Equal(path, Assert.Single(
            Inline.Faults(Inline.Json("", $"\"objectives\": [\"makespan\"], \"preference\": {preference}"))).Path);
}
