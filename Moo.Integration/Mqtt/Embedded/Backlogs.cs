using System.Collections.Concurrent;
using MQTTnet.Packets;
using MQTTnet.Protocol;
using MQTTnet.Server;

namespace Moo.Integration.Mqtt.Embedded;

/// <summary>
/// What each client has yet to receive, which keeps one that is slow or away from filling the memory. The server bounds
/// its queues by count only, and a page is a thousand times as large as a receipt.
/// </summary>
internal sealed class Backlogs
{
    private const long MostBytes = 128 << 20;
    private const int BytesBesidePayload = 200;

    private readonly ConcurrentDictionary<string, long> _bytes = [];

    public void Follow(MqttServer server)
    {
        server.InterceptingClientEnqueueAsync += Admit;
        server.InterceptingOutboundPacketAsync += sent =>
            sent.Packet is MqttPublishPacket { QualityOfServiceLevel: MqttQualityOfServiceLevel.AtMostOnce }
                ? Release(sent.ClientId, sent.Packet)
                : Task.CompletedTask;
        server.ClientAcknowledgedPublishPacketAsync += answer =>
            answer.IsCompleted ? Release(answer.ClientId, answer.PublishPacket) : Task.CompletedTask;
        server.QueuedApplicationMessageOverwrittenAsync += lost => Release(lost.ReceiverClientId, lost.Packet);
        server.ClientConnectedAsync += arrived => Task.FromResult(_bytes.TryRemove(arrived.ClientId, out _));
        server.SessionDeletedAsync += ended => Task.FromResult(_bytes.TryRemove(ended.Id, out _));
    }

    public bool IsBehind(string client) => _bytes.GetValueOrDefault(client) > 0;

    // Pages give way first, as the broker retains them: the other half of the room is for receipts.
    private Task Admit(InterceptingClientApplicationMessageEnqueueEventArgs next)
    {
        var (client, message) = (next.ReceiverClientId, next.ApplicationMessage);
        next.AcceptEnqueue = _bytes.GetValueOrDefault(client) < (message.Retain ? MostBytes / 2 : MostBytes);
        return Add(client, next.AcceptEnqueue ? BytesBesidePayload + message.Payload.Length : 0);
    }

    private Task Release(string client, MqttPacket packet) =>
        Add(client, packet is MqttPublishPacket message ? -(BytesBesidePayload + message.Payload.Length) : 0);

    // What a client gets as it subscribes was never admitted.
    private Task Add(string client, long bytes)
    {
        _bytes.AddOrUpdate(client, Math.Max(0, bytes), (_, queued) => Math.Max(0, queued + bytes));
        return Task.CompletedTask;
    }
}
