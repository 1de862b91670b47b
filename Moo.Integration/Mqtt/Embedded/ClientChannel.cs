using System.Net;
using System.Security.Cryptography.X509Certificates;
using MQTTnet.Adapter;
using MQTTnet.Formatter;
using MQTTnet.Packets;

namespace Moo.Integration.Mqtt.Embedded;

/// <summary>A client's connection to the embedded broker, with what MQTTnet's server has no hook for.</summary>
/// <param name="inner">The connection.</param>
/// <param name="stored">Completes once what has come on a topic so far is stored.</param>
/// <param name="retaining">
/// Held while a message is retained, and while a client subscribes. The server lists the retained messages before it
/// notes a subscription, and one that came between the two would never reach the client.
/// </param>
internal sealed class ClientChannel(IMqttChannelAdapter inner, Func<string?, Task> stored, SemaphoreSlim retaining)
    : IMqttChannelAdapter
{
    private readonly HeldAcknowledgements _acknowledgements = new(inner.SendPacketAsync, stored);
    private string? _assignedId;
    private bool _isSubscribing;

    public long BytesReceived => inner.BytesReceived;

    public long BytesSent => inner.BytesSent;

    public X509Certificate2 ClientCertificate => inner.ClientCertificate;

    public EndPoint RemoteEndPoint => inner.RemoteEndPoint;

    public EndPoint LocalEndPoint => inner.LocalEndPoint;

    public bool IsSecureConnection => inner.IsSecureConnection;

    public MqttPacketFormatterAdapter PacketFormatterAdapter => inner.PacketFormatterAdapter;

    public async Task<MqttPacket> ReceivePacketAsync(CancellationToken cancellationToken)
    {
        EndSubscribing();
        await _acknowledgements.SettleLastAsync(cancellationToken).ConfigureAwait(false);
        var packet = await inner.ReceivePacketAsync(cancellationToken).ConfigureAwait(false);
        _acknowledgements.Note(packet);
        if (packet is MqttSubscribePacket)
        {
            await retaining.WaitAsync(cancellationToken).ConfigureAwait(false);
            _isSubscribing = true;
        }

        // Mosquitto's tools and Paho connect without an id by default, which the server would refuse.
        if (packet is MqttConnectPacket { ClientId: null or "" } connect)
        {
            (connect.ClientId, connect.CleanSession) = (_assignedId = Guid.NewGuid().ToString("N"), true);
        }

        return packet;
    }

    public Task SendPacketAsync(MqttPacket packet, CancellationToken cancellationToken)
    {
        // MQTT 5 tells the client the id that it got.
        if (packet is MqttConnAckPacket answer)
        {
            answer.AssignedClientIdentifier = _assignedId;
        }

        return _acknowledgements.Hold(packet, cancellationToken)
            ? Task.CompletedTask
            : inner.SendPacketAsync(packet, cancellationToken);
    }

    public Task ConnectAsync(CancellationToken cancellationToken) => inner.ConnectAsync(cancellationToken);

    public Task DisconnectAsync(CancellationToken cancellationToken) => inner.DisconnectAsync(cancellationToken);

    public void ResetStatistics() => inner.ResetStatistics();

    public void Dispose()
    {
        EndSubscribing();
        inner.Dispose();
    }

    private void EndSubscribing()
    {
        if (Interlocked.Exchange(ref _isSubscribing, false))
        {
            retaining.Release();
        }
    }
}
