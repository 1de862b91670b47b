using Moo.Scheduling;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests;

public class FlowShopTests
{
    private static readonly Plant Plant =
        new("shop", [new("cut"), new("sew")], [Product("long-cut", 30, 10), Product("long-sew", 10, 30)]);

    private static readonly Problem Line =
        new(Plant with { Kind = PlantKind.FlowShop }, []) { Objectives = [Objective.Makespan] };

    // B goes first by Johnson's rule, until the floor has started A.
    [Fact]
    public async Task The_service_plans_one_sequence_and_keeps_what_has_begun_at_its_head()
    {
        await using var service = await StartAsync(options => options.Problem = Line);
        using var mes = await Client.ConnectAsync(await service.Online);
        async Task<string> PlanAsync(string topic, string payload)
        {
            var summary = await mes.SummaryAsync(await mes.SendAsync(topic, payload), each => (bool)each["proven"]!);
            return string.Join(' ', mes.Operations(summary).Select(each => $"{each!["order"]}:{each["step"]}"));
        }

        var first = await PlanAsync(
            "orders", """[{ "id": "A", "product": "long-cut" }, { "id": "B", "product": "long-sew" }]""");
        var second = await PlanAsync(
            "events",
            """
            { "type": "operation-started", "order": "A", "step": "cut", "machine": "cut", "at": "2027-03-22T05:55" }
            """);

        Assert.Equal(("B:cut A:cut B:sew A:sew", "A:cut A:sew B:cut B:sew"), (first, second));
    }

    [Theory]
    [InlineData(
        "orders",
        """{ "id": "X", "routing": [{ "id": "1", "options": [{ "machine": "cut" }, { "machine": "sew" }] }] }""",
        "one machine")]
    [InlineData(
        "plant",
        """{ "id": "shop", "kind": "layout", "machines": [{ "id": "cut" }], "distances": [[0]] }""",
        "no schedule")]
    public async Task What_does_not_fit_a_line_is_rejected(string topic, string payload, string cause)
    {
        await using var service = await StartAsync(options => options.Problem = Line);
        using var mes = await Client.ConnectAsync(await service.Online);

        var receipt = await mes.SendAsync(topic, payload);

        Assert.Equal("rejected", Statuses(receipt));
        Assert.Contains(cause, (string)receipt["errors"]![0]!["message"]!);
    }

    private static Product Product(string id, int cut, int sew) =>
        new(id, new Step("cut", new MachineOption("cut", cut)), new Step("sew", new MachineOption("sew", sew)));
}
