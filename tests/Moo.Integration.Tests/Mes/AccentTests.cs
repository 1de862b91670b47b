using System.Text;
using Moo.Integration.Mes;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Ids;

namespace Moo.Integration.Tests.Mes;

public class AccentTests
{
    private const string Composed = "\u00E4";
    private const string Decomposed = "a\u0308";

    // Each @ is the accent of an id where it is declared, and each ~ that of a reference.
    private const string Shop =
        """
        { "now": "2027-01-04T06:00Z", "objectives": ["makespan", "changeover-time"],
          "plant": { "id": "shop",
            "calendars": [{ "id": "sp@t", "shifts": [{ "from": "06:00", "to": "22:00" }] }],
            "crews": [{ "id": "S@ger", "calendar": "sp~t" }],
            "machines": [{ "id": "S@ge", "calendar": "sp~t", "family": "z~h", "changeoverCrew": "S~ger",
              "changeovers": [{ "from": "z~h", "to": "Geh~use", "minutes": 7 }] }],
            "products": [
              { "id": "Geh@use",
                "routing": [{ "id": "s@gen", "crew": "S~ger", "options": [{ "machine": "S~ge", "minutes": 5 }] }] },
              { "id": "rod", "family": "z@h",
                "routing": [{ "id": "s~gen", "options": [{ "machine": "S~ge", "minutes": 5 }] }] }] },
          "orders": [{ "id": "@1", "product": "rod" }, { "id": "@2", "product": "Geh~use", "after": ["~1"] }],
          "events": [
            { "type": "operation-started", "order": "~1", "step": "s~gen", "machine": "S~ge",
              "at": "2027-01-04T06:00Z" },
            { "type": "machine-down", "machine": "S~ge", "at": "2027-01-05T06:00Z", "until": "2027-01-05T07:00Z" }],
          "pins": [{ "order": "~2", "step": "s~gen", "machine": "S~ge" }],
          "previous": [{ "order": "~2", "step": "s~gen", "machine": "S~ge",
            "start": "2027-01-04T07:00Z", "end": "2027-01-04T07:05Z" }] }
        """;

    public static TheoryData<string, string> Forms => new() { { Composed, Decomposed }, { Decomposed, Composed } };

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_problem_and_its_result_may_refer_to_ids_in_the_other_form(string declared, string used)
    {
        var problem = ProblemReader.Parse(Spelt(Shop, declared, used));
        var saved = Spelt(
            """
            { "objectives": ["makespan", "changeover-time"], "solutions": [{ "values": [17, 7], "operations": [
              { "order": "~1", "step": "s~gen", "machine": "S~ge",
                "start": "2027-01-04T06:00Z", "end": "2027-01-04T06:05Z" },
              { "order": "~2", "step": "s~gen", "machine": "S~ge",
                "changeover": { "start": "2027-01-04T06:05Z", "end": "2027-01-04T06:12Z" },
                "start": "2027-01-04T06:12Z", "end": "2027-01-04T06:17Z" }] }] }
            """,
            declared,
            used);

        Assert.Empty(SavedResult.Parse(saved).Check(problem));
        Assert.Equal([$"{declared}1", $"{declared}2"], problem.Orders.Select(order => order.Id));
        Assert.Equal($"{declared}2", problem.Previous[0].Order);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Messages_find_the_plants_ids_and_keep_their_own(string declared, string used)
    {
        var plant = ProblemReader.Parse(Spelt(Shop, declared, declared)).Plant;
        var json = Spelt("""{ "id": "~3", "product": "Geh~use" }""", declared, used);
        var xml = Spelt(
            """
            <ProductionSchedule><ProductionRequest><ID>~3</ID><SegmentRequirement><MaterialProducedRequirement>
            <MaterialDefinitionID>Geh~use</MaterialDefinitionID><Quantity><QuantityString>1</QuantityString></Quantity>
            </MaterialProducedRequirement></SegmentRequirement></ProductionRequest></ProductionSchedule>
            """,
            declared,
            used);
        var report = Spelt("""{ "type": "machine-up", "machine": "S~ge", "at": "2027-01-04" }""", declared, used);

        Order[] orders =
            [MesOrders.Parse(json, plant)[0], MesOrders.Parse(xml, plant)[0], OrderReader.Parse(json, plant)[0]];
        var happening = new MesReader(new(), maxDepth: 10, maxItems: 10).Events(report, plant)[0].Item;

        Assert.All(orders, order => Assert.Equal(($"{used}3", $"Geh{declared}use"), (order.Id, order.Product)));
        Assert.Equal($"S{declared}ge", Assert.IsType<MachineUp>(happening).Machine);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void What_is_not_respelt_is_told_its_cause(string declared, string used)
    {
        var problem = ProblemReader.Parse(Spelt(Shop, declared, declared));

        Assert.Contains("accents composed", FaultOf(new("3", "rod") { After = [$"{used}1"] }));
        Assert.Contains("is also at [0]", FaultOf(new($"{used}1", "rod")));

        string FaultOf(Order order) =>
            Assert.Single(Validator.Validate(problem with { Orders = problem.Orders.Add(order) })).Message;
    }

    [Fact]
    public void A_problem_in_ascii_is_not_copied()
    {
        var problem = ProblemReader.Parse(Spelt(Shop, "a", "a"));

        Assert.Same(problem, Respelling.Within(problem));
    }

    private static byte[] Spelt(string text, string declared, string used) =>
        Encoding.UTF8.GetBytes(text.Replace("@", declared).Replace("~", used));
}
