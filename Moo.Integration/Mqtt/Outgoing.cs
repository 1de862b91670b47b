using MQTTnet;
using MQTTnet.Protocol;

namespace Moo.Integration.Mqtt;

/// <summary>The service's messages on their way to one broker, several at a time.</summary>
/// <param name="publish">Sends one.</param>
/// <param name="window">How many may wait for the broker's acknowledgement.</param>
internal sealed class Outgoing(Publish publish, int window) : IDisposable
{
    private readonly SemaphoreSlim _room = new(window);

    public static MqttApplicationMessage Message(string topic, byte[] payload, bool retain) => new()
    {
        Topic = topic,
        PayloadSegment = payload,
        QualityOfServiceLevel = MqttQualityOfServiceLevel.AtLeastOnce,
        Retain = retain,
    };

    /// <summary>Completes once a message is on its way, and gives the task of its arrival.</summary>
    public async Task<Task> StartAsync(MqttApplicationMessage message, CancellationToken cancellation)
    {
        await _room.WaitAsync(cancellation).ConfigureAwait(false);
        return SendAsync(message, cancellation);
    }

    /// <summary>Completes once the broker holds them all. An empty payload clears its topic.</summary>
    public async Task RetainAsync(IEnumerable<(string Topic, byte[] Payload)> contents, CancellationToken cancellation)
    {
        var arrivals = new List<Task>();
        foreach (var (topic, payload) in contents)
        {
            arrivals.Add(await StartAsync(Message(topic, payload, retain: true), cancellation).ConfigureAwait(false));
        }

        await Task.WhenAll(arrivals).ConfigureAwait(false);
    }

    public void Dispose() => _room.Dispose();

    private async Task SendAsync(MqttApplicationMessage message, CancellationToken cancellation)
    {
        try
        {
            await publish(message, cancellation).ConfigureAwait(false);
        }
        finally
        {
            _room.Release();
        }
    }
}
