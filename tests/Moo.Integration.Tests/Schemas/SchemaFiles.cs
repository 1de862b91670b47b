using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Moo.Integration.Tests.Schemas;

/// <summary>The JSON Schemas of docs/messages.</summary>
internal static class SchemaFiles
{
    private static readonly ConcurrentDictionary<string, JsonNode> Documents = [];
    private static readonly Lock Gate = new();
    private static readonly BuildOptions Options = new() { SchemaRegistry = new() { Fetch = (uri, _) => Build(uri) } };
    private static readonly Dictionary<Uri, JsonSchema> Built = [];

    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "messages");

    public static IEnumerable<string> Names => new DirectoryInfo(Folder).GetFiles("*.json").Select(file => file.Name);

    public static JsonNode Read(string name) =>
        Documents.GetOrAdd(name, _ => JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, name)))!);

    public static bool Allow(string name, JsonNode json) => Evaluate(name, json, OutputFormat.Flag).IsValid;

    public static void AssertValid(string name, JsonNode json)
    {
        var faults = Allow(name, json) ? null : Evaluate(name, json, OutputFormat.List).Details!.SelectMany(
            place => (place.Errors ?? []).Select(error => $"{place.InstanceLocation}: {error.Value}"));
        Assert.True(faults is null, $"{name}: {string.Join('\n', faults ?? [])}");
    }

    // A schema's references are resolved on its first use, which is not safe for threads.
    private static EvaluationResults Evaluate(string name, JsonNode json, OutputFormat format)
    {
        lock (Gate)
        {
            return Build(UriOf(name)).Evaluate(
                JsonSerializer.SerializeToElement(json),
                new() { OutputFormat = format, RequireFormatValidation = true });
        }
    }

    // A Uri that is made from a bare path has no fragments, so a reference into $defs would check nothing.
    private static Uri UriOf(string name) => new(new Uri(Path.Combine(Folder, name)).AbsoluteUri);

    private static JsonSchema Build(Uri file) => Built.GetValueOrDefault(file)
        ?? (Built[file] = JsonSchema.FromText(File.ReadAllText(file.LocalPath), Options, file));
}
