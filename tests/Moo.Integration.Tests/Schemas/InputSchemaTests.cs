using System.Text.Json.Nodes;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests.Schemas;

public class InputSchemaTests
{
    private static readonly (string Topic, string Payload)[] Wrong =
    [
        ("orders", """{ "product": "part" }"""),
        ("orders", """{ "id": " ", "product": "part" }"""),
        ("orders", """{ "id": "A" }"""),
        ("orders", """{ "id": "A", "cancelled": false }"""),
        ("orders", """[{ "id": "A", "product": "part", "quantiy": 2 }]"""),
        ("orders", """{ "id": "A", "product": "part", "quantity": 0 }"""),
        ("orders", """{ "id": "A", "product": "part", "priority": -1 }"""),
        ("orders", """{ "id": "A", "product": "part", "revision": 1.5 }"""),
        ("orders", """{ "id": "A", "product": "part", "due": "22.03.2027" }"""),
        ("orders", """{ "id": "A", "routing": [{ "id": "1", "options": [] }] }"""),
        ("events", """{ "type": "machine-broken", "machine": "fast", "at": "2027-03-22" }"""),
        ("events", """{ "type": "machine-down", "machine": "fast" }"""),
        ("events", """{ "type": "machine-up", "machine": "fast", "at": "2027-03-22", "until": "2027-03-23" }"""),
        ("plant", """{ "id": "shop", "machines": [] }"""),
        ("plant", """{ "id": "shop", "machines": [{ "id": "M", "family": "*" }] }"""),
        ("plant", """{ "id": "shop", "machines": [{ "id": "M", "changeovers": [{ "to": "steel" }] }] }"""),
        ("plant", """{ "id": "shop", "machines": [{ "id": "M" }], "crews": [{ "id": "C", "size": 0 }] }"""),
        ("plant", """{ "id": "shop", "machines": [{ "id": "M" }], "calendars": [{ "id": "C" }] }"""),
        ("plant", """{ "plant": { "id": "shop", "machines": [{ "id": "M" }] } }"""),
        ("preference", """{ "weights": { "cost": 1 } }"""),
        ("preference", """{ "kind": "weights", "weights": { "cost": -1 } }"""),
        ("preference", """{ "kind": "lexicographic", "order": ["cost", "cost"] }"""),
        ("preference", """{ "kind": "reference-point", "aspiration": {} }"""),
        ("preference", """{ "kind": "rmp", "profiles": [] }"""),
        ("selection", """{ "rank": 1 }"""),
        ("selection", """{ "version": 0, "rank": 1 }"""),
    ];

    public static TheoryData<string> Topics { get; } =
        [.. AsyncApi.Channels.Where(channel => channel.IsInput).Select(channel => channel.Address)];

    [Theory]
    [MemberData(nameof(Topics))]
    public void Examples_are_valid_and_show_every_described_field(string topic)
    {
        var channel = AsyncApi.ChannelOf(topic);
        var examples = channel.Examples.Where(example => example is not JsonValue).ToList();

        Assert.All(examples, example => SchemaFiles.AssertValid(channel.Schema!, example));

        // The plant's example shows the fields of a step.
        Assert.DoesNotContain(
            Fields.DescribedBy(channel.Schema!).Except(Fields.SeenIn(examples)),
            path => !path.StartsWith("/routing/", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_service_accepts_every_example()
    {
        await using var service = await StartAsync(store: new OwnStore());
        using var mes = await service.ConnectAsync();
        var receipts = new List<JsonNode>();
        foreach (var topic in new[] { "plant", "orders", "events", "preference" })
        {
            foreach (var example in AsyncApi.ChannelOf(topic).Examples)
            {
                receipts.Add(await mes.SendAsync(topic, $"{example}"));
            }
        }

        // No example can know the version.
        var summary = await mes.SummaryAsync(receipts[^1], each => each["solutions"]!.AsArray().Count > 1);
        var pick = Assert.Single(AsyncApi.ChannelOf("selection").Examples).DeepClone();
        pick["version"] = (long)summary["version"]!;
        receipts.Add(await mes.SendAsync("selection", $"{pick}"));

        Assert.All(receipts, receipt => Assert.Matches("^accepted( accepted)*$", Statuses(receipt)));
    }

    [Fact]
    public async Task Wrong_messages_fail_both_the_schema_and_the_service()
    {
        await using var service = await StartAsync(store: new OwnStore());
        using var mes = await service.ConnectAsync();
        foreach (var (topic, payload) in Wrong)
        {
            await mes.PublishAsync(topic, payload);
        }

        await Assert.AllAsync(Wrong, async wrong =>
        {
            Assert.Equal("rejected", Statuses(await mes.ReceiptAsync()));
            Assert.False(SchemaFiles.Allow(AsyncApi.ChannelOf(wrong.Topic).Schema!, JsonNode.Parse(wrong.Payload)!));
        });
    }
}
