using System.Text.Json.Nodes;

namespace Moo.Integration.Tests.Schemas;

/// <summary>What the AsyncAPI document says of a topic.</summary>
/// <param name="Address">Its address below the root.</param>
/// <param name="IsInput">Whether the service receives it.</param>
/// <param name="Binding">Its MQTT binding.</param>
/// <param name="Schema">The schema file of its JSON; null if it carries only XML.</param>
/// <param name="Examples">The payloads of its examples. XML is a string.</param>
internal sealed record Channel(string Address, bool IsInput, JsonNode Binding, string? Schema, JsonNode[] Examples)
{
    public bool Matches(string topic) =>
        (Address.Split('/'), topic.Split('/')) is var (wanted, given) && wanted.Length == given.Length
        && wanted.Zip(given).All(level => level.First.StartsWith('{') || level.First == level.Second);
}
