using System.Buffers;
using System.Text.Json.Nodes;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace Moo.Integration.Tests;

/// <summary>A real MQTT client that keeps everything that arrives under a root, in order.</summary>
internal sealed class Client(string root) : IDisposable
{
    private readonly IMqttClient _mqtt = new MqttClientFactory().CreateMqttClient();
    private readonly List<Message> _log = [];
    private int _receiptsSeen;

    public IMqttClient Mqtt => _mqtt;

    public Message[] Log
    {
        get
        {
            lock (_log)
            {
                return [.. _log];
            }
        }
    }

    public static async Task<Client> ConnectAsync(
        Uri broker,
        string root = "moo/shop",
        MqttProtocolVersion version = MqttProtocolVersion.V500,
        Action<MqttClientOptionsBuilder>? configure = null)
    {
        var client = new Client(root);
        client._mqtt.ApplicationMessageReceivedAsync += received => client.Keep(received.ApplicationMessage);
        var options = new MqttClientOptionsBuilder()
            .WithTcpServer(broker.Host, broker.Port)
            .WithProtocolVersion(version);
        configure?.Invoke(options);
        var built = options.Build();
        ((MqttClientTcpOptions)built.ChannelOptions).BufferSize = 1 << 20;
        if (await client._mqtt.ConnectAsync(built) is { ResultCode: not 0 and var refusal })
        {
            client.Dispose();
            throw new IOException($"{refusal}");
        }

        await client._mqtt.SubscribeAsync($"{root}/#", MqttQualityOfServiceLevel.AtLeastOnce);
        return client;
    }

    public Task<MqttClientPublishResult> PublishAsync(string topic, string payload, bool retain = false) =>
        _mqtt.PublishStringAsync($"{root}/{topic}", payload, MqttQualityOfServiceLevel.AtLeastOnce, retain);

    /// <summary>Publishes, and gives the receipt.</summary>
    public async Task<JsonNode> SendAsync(string topic, string payload)
    {
        await PublishAsync(topic, payload);
        return await ReceiptAsync();
    }

    public async Task<JsonNode> ReceiptAsync()
    {
        var index = _receiptsSeen++;
        return (await UntilAsync(log => log.Where(m => m.Topic == "receipts").ElementAtOrDefault(index))).Json;
    }

    /// <summary>The first summary that includes a message, and meets a condition.</summary>
    public async Task<JsonNode> SummaryAsync(JsonNode receipt, Func<JsonNode, bool>? wanted = null) =>
        (await UntilAsync(log => log.FirstOrDefault(
            m => m.Topic == "schedules" && (long)m.Json["sequence"]! >= (long)receipt["sequence"]!
                && wanted?.Invoke(m.Json) != false))).Json;

    /// <summary>The pages of a rank that arrived before their summary.</summary>
    public Message[] Pages(JsonNode summary, int rank) =>
    [
        .. Log.TakeWhile(m => !(m.Topic == "schedules" && (long)m.Json["version"]! == (long)summary["version"]!))
            .Where(m =>
                $"{m.Topic}/".StartsWith($"schedules/{rank}/", StringComparison.Ordinal) && m.Payload.Length > 0)
            .Where(m => (long)m.Json["version"]! == (long)summary["version"]!),
    ];

    public JsonNode[] Operations(JsonNode summary, int rank = 1) =>
        [.. Pages(summary, rank).SelectMany(page => page.Json["operations"]!.AsArray()).OfType<JsonNode>()];

    /// <summary>The orders of the first plan that includes a message.</summary>
    public async Task<string[]> PlannedAsync(JsonNode receipt) =>
        [.. Operations(await SummaryAsync(receipt)).Select(op => (string)op["order"]!).Distinct().Order()];

    public Task<Message> FirstAsync(string topic, string part = "") =>
        UntilAsync(log => log.FirstOrDefault(m => m.Topic == topic && m.Text.Contains(part)));

    /// <summary>What came on a topic for a summary's version.</summary>
    public JsonNode Of(string topic, JsonNode summary) =>
        Log.First(m =>
            m.Topic == topic && m.Payload.Length > 0 && (long)m.Json["version"]! == (long)summary["version"]!).Json;

    public Task<Message> UntilAsync(string topic, string payload) =>
        UntilAsync(log => log.LastOrDefault(m => m.Topic == topic) is { } last && last.Text == payload ? last : null);

    public async Task<Message> UntilAsync(Func<Message[], Message?> find)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        while (true)
        {
            if (find(Log) is { } found)
            {
                return found;
            }

            await Task.Delay(10, patience.Token);
        }
    }

    public void Dispose() => _mqtt.Dispose();

    private Task Keep(MqttApplicationMessage message)
    {
        lock (_log)
        {
            _log.Add(new(
                message.Topic[(root.Length + 1)..],
                message.Payload.ToArray(),
                message.Retain,
                message.QualityOfServiceLevel,
                message.CorrelationData));
        }

        return Task.CompletedTask;
    }
}
