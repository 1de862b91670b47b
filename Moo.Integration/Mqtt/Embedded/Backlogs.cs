using System.Collections.Concurrent;
using MQTTnet.Packets;
using MQTTnet.Server;

namespace Moo.Integration.Mqtt.Embedded;

/// <summary>
/// Keeps a client that is slow or away from filling the memory. The server bounds its queues by count only, and a page
/// is a thousand times as large as a receipt.
/// </summary>
internal sealed class Backlogs
{
    private const long MostBytes = 128 << 20;

    private readonly ConcurrentDictionary<string, long> _bytes = [];

    public void Follow(MqttServer server)
    {
        server.InterceptingClientEnqueueAsync += Admit;
        server.InterceptingOutboundPacketAsync += sent => Task.FromResult(
            sent.Packet is MqttPublishPacket message ? Add(sent.ClientId, -message.Payload.Length) : 0);
        server.ClientConnectedAsync += arrived => Task.FromResult(_bytes.TryRemove(arrived.ClientId, out _));
        server.SessionDeletedAsync += ended => Task.FromResult(_bytes.TryRemove(ended.Id, out _));
    }

    // Pages give way first, as the broker retains them: the other half of the room is for receipts.
    private Task Admit(InterceptingClientApplicationMessageEnqueueEventArgs next)
    {
        var room = next.ApplicationMessage.Retain ? MostBytes / 2 : MostBytes;
        next.AcceptEnqueue = _bytes.GetValueOrDefault(next.ReceiverClientId) < room;
        Add(next.ReceiverClientId, next.AcceptEnqueue ? next.ApplicationMessage.Payload.Length : 0);
        return Task.CompletedTask;
    }

    private long Add(string client, long bytes) =>
        _bytes.AddOrUpdate(client, Math.Max(0, bytes), (_, queued) => Math.Max(0, queued + bytes));
}
