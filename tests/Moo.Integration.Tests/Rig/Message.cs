using System.Text;
using System.Text.Json.Nodes;
using MQTTnet.Protocol;

namespace Moo.Integration.Tests;

internal sealed record Message(
    string Topic, byte[] Payload, bool Retained, MqttQualityOfServiceLevel Quality, byte[]? Correlation)
{
    public string Text => Encoding.UTF8.GetString(Payload);

    public JsonNode Json => field ??= JsonNode.Parse(Payload)!;
}
