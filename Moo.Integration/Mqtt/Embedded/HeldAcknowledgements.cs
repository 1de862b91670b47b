using System.Collections.Concurrent;
using MQTTnet.Packets;
using MQTTnet.Protocol;

namespace Moo.Integration.Mqtt.Embedded;

/// <summary>
/// Holds back the acknowledgement of each of a client's messages until it is stored. Waiting in the server's own hook
/// would cost a commit for every message, as the server reads a client's next packet only after it.
/// </summary>
/// <param name="send">Sends a packet to the client.</param>
/// <param name="stored">Completes once what has come on a topic so far is stored.</param>
internal sealed class HeldAcknowledgements(Func<MqttPacket, CancellationToken, Task> send, Func<string?, Task> stored)
{
    private const int MostHeld = 4096;

    private readonly ConcurrentDictionary<ushort, Task> _storing = [];
    private (string? Topic, TaskCompletionSource<Task> Entered)? _last;
    private volatile Task _sending = Task.CompletedTask;
    private int _held;

    public void Note(MqttPacket? packet)
    {
        if (packet is MqttPublishPacket { QualityOfServiceLevel: > MqttQualityOfServiceLevel.AtMostOnce } message)
        {
            _last = (message.Topic, new(TaskCreationOptions.RunContinuationsAsynchronously));
            _storing[message.PacketIdentifier] = _last.Value.Entered.Task.Unwrap();
        }
    }

    /// <summary>To be called when the server asks for the next packet, and so has dealt with the last.</summary>
    public Task SettleLastAsync(CancellationToken cancellation)
    {
        _last?.Entered.SetResult(stored(_last.Value.Topic));
        _last = null;
        return Volatile.Read(ref _held) < MostHeld ? Task.CompletedTask : _sending.WaitAsync(cancellation);
    }

    /// <summary>Takes over the sending of a packet, if it is an acknowledgement. They keep their order.</summary>
    public bool Hold(MqttPacket packet, CancellationToken cancellation)
    {
        if (packet is not (MqttPubAckPacket or MqttPubRecPacket))
        {
            return false;
        }

        // An id is missing only if the client has used it twice at once.
        _storing.TryRemove(((MqttPacketWithIdentifier)packet).PacketIdentifier, out var storing);
        Interlocked.Increment(ref _held);
        _sending = SendAsync(Task.WhenAll(_sending, storing ?? stored(null)), packet, cancellation);
        return true;
    }

    private async Task SendAsync(Task turn, MqttPacket packet, CancellationToken cancellation)
    {
        await turn.WaitAsync(cancellation).ConfigureAwait(false);
        await send(packet, cancellation).ConfigureAwait(false);
        Interlocked.Decrement(ref _held);
    }
}
