using MQTTnet;
using MQTTnet.Adapter;
using MQTTnet.Channel;
using MQTTnet.Diagnostics.Logger;
using MQTTnet.Implementations;

namespace Moo.Integration.Mqtt.Remote;

/// <summary>Gives a client its socket, behind a <see cref="PacketGate"/>.</summary>
internal sealed class GatedAdapters(int maxPayloadBytes) : IMqttClientAdapterFactory
{
    public IMqttChannelAdapter CreateClientAdapter(
        MqttClientOptions options, MqttPacketInspector packetInspector, IMqttNetLogger logger)
    {
        IMqttChannel socket = options.ChannelOptions is MqttClientWebSocketOptions web
            ? new MqttWebSocketChannel(web)
            : new MqttTcpChannel(options);
        if (options.ChannelOptions is MqttClientTcpOptions tcp)
        {
            // The default of 8 KB makes a page slow.
            tcp.BufferSize = 1 << 20;
        }

        return new MqttChannelAdapter(
            new PacketGate(socket, maxPayloadBytes),
            new(options.ProtocolVersion, new(options.WriterBufferSize, options.WriterBufferSizeMax)),
            logger)
        {
            AllowPacketFragmentation = false,
        };
    }
}
