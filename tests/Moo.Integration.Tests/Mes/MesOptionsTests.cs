using Microsoft.Extensions.Configuration;
using Moo.Integration.Mes;
using static Moo.Integration.Tests.Mes.Shop;

namespace Moo.Integration.Tests.Mes;

public sealed class MesOptionsTests
{
    [Fact]
    public void Configuration_and_a_file_give_the_same_options()
    {
        var json = Bytes("""
            { "OrderFields": { "Id": "No", "cancelled": "Status" }, "OrderList": "Jobs", "CancelledValues": "X",
              "EventFields": { "at": "Stamp" }, "EventList": "Signals", "EventTypes": { "machine-up": "OK" },
              "LeastUrgentPriority": 9, "QuantityKey": "Pieces" }
            """);

        var bound = new ConfigurationBuilder().AddJsonStream(new MemoryStream(json)).Build().Get<MesOptions>()!;

        Assert.Equivalent(bound, MesOptions.Parse(json), strict: true);
        Assert.Equal(
            ("No", "OK", 9), (bound.OrderFields["id"], bound.EventTypes["machine-up"], bound.LeastUrgentPriority));
        Assert.Empty(MesOptionsRules.Check(bound));
    }

    [Theory]
    [InlineData("""{ "OrderFields": { "quantty": "Qty" } }""", "Did you mean 'quantity'?")]
    [InlineData("""{ "OrderFields": { "OrderNo": "id" } }""", "Moo's name is the key")]
    [InlineData("""{ "OrderFields": { "id": "" } }""", "OrderFields:id is empty")]
    [InlineData("""{ "OrderFields": { "due": "Dates..End" } }""", "OrderFields:due is 'Dates..End', which is no path")]
    [InlineData("""{ "EventFields": { "at": "Times[0]" } }""", "EventFields:at is 'Times[0]', which is no path")]
    [InlineData("""{ "OrderList": "$.orders" }""", "OrderList is '$.orders', which is no path")]
    [InlineData("""{ "EventTypes": { "machine-dwon": "X" } }""", "Did you mean 'machine-down'?")]
    [InlineData("""{ "EventTypes": { "machine-up": " , " } }""", "EventTypes:machine-up is empty")]
    [InlineData("""{ "EventTypes": { "machine-up": "X", "machine-down": "x" } }""", "both machine-up and machine-down")]
    [InlineData("""{ "CancelledValues": "X" }""", "Give its path in OrderFields:cancelled")]
    [InlineData("""{ "LeastUrgentPriority": 0 }""", "LeastUrgentPriority must be at least 1")]
    [InlineData("""{ "OrderFeilds": {} }""", "Did you mean 'OrderFields'?")]
    public void A_bad_option_is_named_with_its_mend(string json, string message) =>
        Assert.Contains(message, Refusal(() => MesOptions.Parse(Bytes(json))));

    [Fact]
    public void The_public_reader_checks_its_options() =>
        Assert.Contains("OrderList", Refusal(() => MesOrders.Parse(Bytes("[]"), Plant, new() { OrderList = "." })));
}
