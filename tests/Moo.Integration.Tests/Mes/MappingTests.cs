using Moo.Scheduling;
using static Moo.Integration.Tests.Mes.Shop;

namespace Moo.Integration.Tests.Mes;

public sealed class MappingTests
{
    private const string Theirs = """
        { "id": "c0ffee", "OrderNo": 4711, "item": { "Code": "shaft", "Qty": "40" },
          "Dates": { "Finish": "2027-03-23" }, "Start": "", "priority": 2, "revision": "B",
          "Status": "REL", "Customer": { "Name": "Acme" }, "Site": 3 }
        """;

    private static readonly MesOptions Options = new()
    {
        OrderFields =
        {
            ["id"] = "OrderNo", ["product"] = "Item.Code", ["quantity"] = "Item.Qty", ["due"] = "Dates.Finish",
            ["release"] = "Start", ["revision"] = "", ["cancelled"] = "Status", ["tags"] = "Customer",
        },
        OrderList = "Body.Orders",
        CancelledValues = "CNCL, DEL",
        LeastUrgentPriority = 5,
        EventFields = { ["type"] = "Code", ["machine"] = "Asset.Id", ["order"] = "Job", ["at"] = "Stamp" },
        EventList = "Signals",
        EventTypes = { ["machine-down"] = "FAULT, 17", ["operation-finished"] = "DONE" },
    };

    [Theory]
    [InlineData(Theirs)]
    [InlineData($"[{Theirs}]")]
    [InlineData($$"""{ "Sent": 1, "Body": { "Orders": [{{Theirs}}] } }""")]
    [InlineData($$"""{ "Body": { "Orders": {{Theirs}} } }""")]
    [InlineData($$"""{ "specversion": "1.0", "data": { "Body.Orders": [{{Theirs}}] } }""")]
    public void An_order_is_read_by_the_names_of_the_MES(string message)
    {
        var order = Orders(message, Options).Sound();

        Assert.Equal(("4711", "shaft", 40m, 4m), (order.Id, order.Product, order.Quantity, order.Priority));
        Assert.Equal((null, At("2027-03-23T23:00Z"), null), (order.Release, order.Due, order.Revision));
        Assert.Equal(("Acme", false), (order.Tags?.GetProperty("Name").GetString(), order.Cancelled));
    }

    [Fact]
    public void A_status_withdraws_an_order() =>
        Assert.True(Orders("""{ "OrderNo": "A", "Status": "del" }""", Options).Sound().Cancelled);

    [Fact]
    public void Plain_messages_are_still_read_and_strictly()
    {
        var order = Orders("""{ "id": "A", "product": "gear", "priority": 2, "revision": 7 }""", Options).Sound();
        var happening = Events("""{ "type": "machine-up", "machine": "saw", "at": "2027-03-22T06:00" }""", Options);

        Assert.Equal(("A", "gear", 2m, 7L), (order.Id, order.Product, order.Priority, order.Revision));
        Assert.Equal(new MachineUp("saw", Now), happening.Sound());
        Assert.Contains("mean 'due'?", Orders("""{ "id": "A", "product": "gear", "deu": 1 }""", Options).Fault());
    }

    [Theory]
    [InlineData("\"OrderNo\": 4711,", "", "OrderNo: ")]
    [InlineData("\"shaft\"", "\"bolt\"", "Item.Code: The plant has no product 'bolt'")]
    [InlineData("\"40\"", "0", "Item.Qty: Give a number above 0")]
    [InlineData("\"Qty\"", "\"Amount\"", "Item.Qty: This is missing")]
    [InlineData("2027-03-23", "23.03.2027", "Dates.Finish: '23.03.2027' is no valid time")]
    [InlineData("{ \"Finish\": \"2027-03-23\" }", "[]", "Dates: Expected an object")]
    [InlineData("\"Site\"", "\"OrderNo\"", "OrderNo: This field is given twice")]
    [InlineData("\"priority\": 2", "\"priority\": 6", "priority: Give a priority from 0 to 5")]
    public void A_fault_names_the_field_of_the_MES(string good, string bad, string fault)
    {
        var readings = Orders($$"""{ "Body": { "Orders": [{{Theirs}}, {{Theirs.Replace(good, bad)}}] } }""", Options);

        Assert.Empty(readings[0].Faults);
        Assert.StartsWith($"Body.Orders[1].{fault}", Assert.Single(readings[1].Faults).ToString());
    }

    [Fact]
    public void Events_are_read_by_the_names_and_types_of_the_MES()
    {
        var readings = Events(
            """
            { "Signals": [
              { "Code": 17, "Asset": { "Id": "saw" }, "Job": "A", "Stamp": "2027-03-22T06:00", "Operator": "Kim" },
              { "Code": "done", "Job": "A", "step": "cut", "Stamp": "2027-03-22T05:00Z" },
              { "Code": "PAUSE" },
              { "Code": "FAULT", "Stamp": "2027-03-22T06:00" }] }
            """,
            Options);

        Assert.Equal(new MachineDown("saw", Now), readings[..1].Sound());
        Assert.Equal(new OperationFinished("A", "cut", Now), readings[1..2].Sound());
        Assert.StartsWith("Signals[2].Code: 'PAUSE' is no kind of event. Add it to EventTypes", readings[2..3].Fault());
        Assert.StartsWith("Signals[3].Asset.Id: This is missing", readings[3..].Fault());
    }

    [Fact]
    public void A_later_check_names_the_field_of_the_MES_and_passes_over_a_stand_in()
    {
        var readings = Events(
            """[{ "Code": "FAULT", "Asset": { "Id": "mill" }, "Stamp": "2027-03-22" }, { "Code": "PAUSE" }]""",
            Options);

        Assert.Equal(
            ["[0].Asset.Id", "[1].Code"],
            readings.SelectMany(reading => reading.And([new("machine", "Unknown.")]).Faults, (_, fault) => fault.Path));
    }

    [Fact]
    public void A_name_that_Moo_uses_for_something_else_does_not_capture_plain_messages()
    {
        var options = new MesOptions { OrderFields = { ["id"] = "No", ["product"] = "id" } };

        var readings = Orders("""[{ "No": "A", "id": "gear" }, { "id": "B", "product": "shaft" }]""", options);

        Assert.Equal([("A", "gear"), ("B", "shaft")], readings.Select(each => (each.Item.Id, each.Item.Product!)));
    }
}
