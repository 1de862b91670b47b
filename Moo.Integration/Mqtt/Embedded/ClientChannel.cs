using System.Net;
using System.Security.Cryptography.X509Certificates;
using MQTTnet.Adapter;
using MQTTnet.Formatter;
using MQTTnet.Packets;

namespace Moo.Integration.Mqtt.Embedded;

/// <summary>A client's connection to the embedded broker, with what MQTTnet's server has no hook for.</summary>
/// <param name="inner">The connection.</param>
/// <param name="stored">Completes once what has come on a topic so far is stored.</param>
internal sealed class ClientChannel(IMqttChannelAdapter inner, Func<string?, Task> stored) : IMqttChannelAdapter
{
    private readonly HeldAcknowledgements _acknowledgements = new(inner.SendPacketAsync, stored);
    private string? _assignedId;

    public long BytesReceived => inner.BytesReceived;

    public long BytesSent => inner.BytesSent;

    public X509Certificate2 ClientCertificate => inner.ClientCertificate;

    public EndPoint RemoteEndPoint => inner.RemoteEndPoint;

    public EndPoint LocalEndPoint => inner.LocalEndPoint;

    public bool IsSecureConnection => inner.IsSecureConnection;

    public MqttPacketFormatterAdapter PacketFormatterAdapter => inner.PacketFormatterAdapter;

    public async Task<MqttPacket> ReceivePacketAsync(CancellationToken cancellationToken)
    {
        await _acknowledgements.SettleLastAsync(cancellationToken).ConfigureAwait(false);
        var packet = await inner.ReceivePacketAsync(cancellationToken).ConfigureAwait(false);
        _acknowledgements.Note(packet);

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

    public void Dispose() => inner.Dispose();
}
