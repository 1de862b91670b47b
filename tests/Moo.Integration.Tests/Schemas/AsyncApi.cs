using System.Text.Json;
using System.Text.Json.Nodes;
using YamlDotNet.Serialization;

namespace Moo.Integration.Tests.Schemas;

/// <summary>Reads docs/messages/asyncapi.yaml.</summary>
internal static class AsyncApi
{
    private const string Root = "moo/{plant}/";

    private static readonly JsonNode Document = JsonSerializer.SerializeToNode(
        new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build()
            .Deserialize(File.ReadAllText(Path.Combine(SchemaFiles.Folder, "asyncapi.yaml"))))!;

    public static Channel[] Channels { get; } = [.. Members(Document["channels"]!).Select(Read)];

    public static Channel ChannelOf(string topic) => Assert.Single(Channels, channel => channel.Matches(topic));

    private static Channel Read(JsonNode channel)
    {
        var address = (string)channel["address"]!;
        var operation = Members(Document["operations"]!).Single(each => Resolve(each["channel"]!) == channel);
        var messages = Members(channel["messages"]!).Select(Resolve).ToList();
        var examples = messages.SelectMany(message => message["examples"]?.AsArray() ?? []);
        Assert.StartsWith(Root, address);
        return new(
            address[Root.Length..],
            (string?)operation["action"] == "receive",
            Resolve(operation["bindings"]!)["mqtt"]!,
            (string?)messages[0]["payload"]!["$ref"],
            [.. examples.Select(example => example!["payload"]!)]);
    }

    private static IEnumerable<JsonNode> Members(JsonNode map) => map.AsObject().Select(member => member.Value!);

    private static JsonNode Resolve(JsonNode reference) =>
        ((string)reference["$ref"]!).Split('/')[1..].Aggregate(Document, (node, name) => node[name]!);
}
