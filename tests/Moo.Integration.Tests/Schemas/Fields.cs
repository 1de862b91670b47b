using System.Text.Json.Nodes;

namespace Moo.Integration.Tests.Schemas;

/// <summary>Lists the fields of schemas and messages as paths, such as <c>/items/status</c>, to compare them.</summary>
internal static class Fields
{
    // What is inside these is named by the user.
    private static readonly string[] Free = ["tags", "weights", "aspiration", "reservation", "profiles"];

    public static SortedSet<string> DescribedBy(string file) => [.. Described(SchemaFiles.Read(file), file, "")];

    public static SortedSet<string> SeenIn(IEnumerable<JsonNode> messages) =>
        [.. messages.SelectMany(message => Seen(message, ""))];

    private static IEnumerable<string> Seen(JsonNode? json, string path) => json switch
    {
        JsonArray items => items.SelectMany(item => Seen(item, path)),
        JsonObject members => members.SelectMany(member =>
            Seen(Free.Contains(member.Key) ? null : member.Value, $"{path}/{member.Key}")
                .Append($"{path}/{member.Key}")),
        _ => [],
    };

    private static IEnumerable<string> Described(JsonNode schema, string file, string path) =>
        schema.AsObject().SelectMany(keyword => keyword.Key switch
        {
            "$ref" => Follow((string)keyword.Value!, file, path),
            "items" => Described(keyword.Value!, file, path),
            "oneOf" => keyword.Value!.AsArray().SelectMany(choice => Described(choice!, file, path)),
            "properties" => keyword.Value!.AsObject().SelectMany(member =>
                Described(member.Value!, file, $"{path}/{member.Key}").Append($"{path}/{member.Key}")),
            _ => [],
        });

    private static IEnumerable<string> Follow(string reference, string from, string path)
    {
        var parts = reference.Split("#/$defs/");
        var file = parts[0] == "" ? from : parts[0];
        var root = SchemaFiles.Read(file);
        return Described(parts is [_, var name] ? root["$defs"]![name]! : root, file, path);
    }
}
