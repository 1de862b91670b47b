using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Moo.Scheduling;

namespace Moo.Integration.Tests.Schemas;

public class OutputSchemaTests(Traffic traffic) : IClassFixture<Traffic>
{
    public static TheoryData<string> Schemas { get; } =
        [.. OutputChannels.Select(channel => channel.Schema).OfType<string>().Distinct()];

    private static IEnumerable<Channel> OutputChannels => AsyncApi.Channels.Where(channel => !channel.IsInput);

    [Fact]
    public void Each_topic_has_one_channel_and_each_channel_is_used() =>
        Assert.Equal(Addresses(AsyncApi.Channels), Addresses(traffic.All));

    [Fact]
    public void Quality_and_retention_are_as_bound()
    {
        Assert.All(traffic.Outputs, message =>
            Assert.Equal((int)AsyncApi.ChannelOf(message.Topic).Binding["qos"]!, (int)message.Quality));
        Assert.Equal(
            Addresses(AsyncApi.Channels.Where(channel => (bool)channel.Binding["retain"]!)),
            Addresses(traffic.All.Where(message => message.Retained)));
    }

    [Fact]
    public void Only_retained_topics_are_cleared()
    {
        var cleared = traffic.Outputs.Where(message => message.Payload.Length == 0).ToList();

        Assert.NotEmpty(cleared);
        Assert.All(cleared, message => Assert.True((bool)AsyncApi.ChannelOf(message.Topic).Binding["retain"]!));
    }

    [Theory]
    [MemberData(nameof(Schemas))]
    public void Real_messages_are_valid_and_have_exactly_the_described_fields(string schema)
    {
        var messages = Published(schema);

        Assert.All(messages, message => SchemaFiles.AssertValid(schema, message));
        Assert.Equal(Fields.DescribedBy(schema).ToArray(), Fields.SeenIn(messages).ToArray());
    }

    [Theory]
    [MemberData(nameof(Schemas))]
    public void Examples_are_valid_and_have_only_described_fields(string schema)
    {
        var examples = OutputChannels.First(channel => channel.Schema == schema).Examples;

        Assert.NotEmpty(examples);
        Assert.All(examples, example => SchemaFiles.AssertValid(schema, example));
        Assert.Empty(Fields.SeenIn(examples).Except(Fields.DescribedBy(schema)));
    }

    [Theory]
    [MemberData(nameof(Schemas))]
    public void A_later_version_may_add_a_field_to_any_object(string schema) =>
        Assert.All(OutputChannels.First(channel => channel.Schema == schema).Examples, example =>
            SchemaFiles.AssertValid(schema, Extended(example)!));

    [Fact]
    public void A_time_without_an_offset_is_no_valid_output()
    {
        var page = AsyncApi.ChannelOf("schedules/1").Examples[0].DeepClone();
        page["operations"]![0]!["start"] = "2027-03-22T07:30";

        Assert.False(SchemaFiles.Allow("schedule-page.schema.json", page));
    }

    [Fact]
    public void The_b2mml_topic_carries_an_operations_schedule() =>
        Assert.Equal(
            ["{http://www.mesa.org/xml/B2MML-V0600}OperationsSchedule"],
            traffic.All.Where(message => message.Topic == "b2mml")
                .Select(message => $"{XDocument.Load(new MemoryStream(message.Payload)).Root!.Name}").Distinct());

    [Fact]
    public void The_outlook_lists_every_cause() =>
        Assert.Equal(
            Enum.GetNames<HoldCause>().Select(JsonNamingPolicy.KebabCaseLower.ConvertName),
            SchemaFiles.Read("outlook.schema.json")["$defs"]!["hold"]!["properties"]!["cause"]!["examples"]!
                .AsArray().GetValues<string>());

    private static string[] Addresses(IEnumerable<Channel> channels) =>
        [.. channels.Select(channel => channel.Address).Distinct().Order()];

    private static string[] Addresses(IEnumerable<Message> messages) =>
        Addresses(messages.Select(message => AsyncApi.ChannelOf(message.Topic)));

    private static JsonNode? Extended(JsonNode? json) => json switch
    {
        JsonArray items => new JsonArray([.. items.Select(Extended)]),
        JsonObject members => new JsonObject(
            [.. members.Select(member => KeyValuePair.Create(member.Key, Extended(member.Value))), new("later", 1)]),
        _ => json?.DeepClone(),
    };

    private JsonNode[] Published(string schema) =>
    [
        .. traffic.Outputs.Where(message => message.Payload.Length > 0)
            .Where(message => AsyncApi.ChannelOf(message.Topic).Schema == schema)
            .DistinctBy(message => message.Text).Select(message => message.Json),
    ];
}
