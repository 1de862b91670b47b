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
    /// <summary>More than a queue ever holds. The server would keep what it drops from one that is full.</summary>
    public const int MostMessages = 200_000;

    private const long MostBytes = 128 << 20;
    private const int BytesBesidePayload = 1000;

    private static readonly TimeSpan LongestAbsence = TimeSpan.FromDays(14);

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
        server.ClientConnectedAsync += arrived => WelcomeAsync(server, arrived.ClientId);
        server.SessionDeletedAsync += ended => Task.FromResult(_bytes.TryRemove(ended.Id, out _));
    }

    public bool IsBehind(string client) => _bytes.GetValueOrDefault(client) > 0;

    /// <summary>Begins a new session's count, and ends the sessions of clients that have stayed away.</summary>
    private async Task WelcomeAsync(MqttServer server, string client)
    {
        foreach (var session in await server.GetSessionsAsync().ConfigureAwait(false))
        {
            if (session.Id == client && session.PendingApplicationMessagesCount == 0)
            {
                _bytes.TryRemove(client, out _);
            }
            else if (session.Id != client && DateTime.UtcNow - session.DisconnectedTimestamp > LongestAbsence)
            {
                await session.DeleteAsync().ConfigureAwait(false);
            }
        }
    }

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
