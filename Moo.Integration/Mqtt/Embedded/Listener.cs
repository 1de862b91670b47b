using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using MQTTnet.Adapter;
using MQTTnet.Diagnostics.Logger;
using MQTTnet.Implementations;
using MQTTnet.Server;

namespace Moo.Integration.Mqtt.Embedded;

/// <summary>
/// The embedded broker's socket, on one address alone. Each connection gets a <see cref="PacketGate"/> and a
/// <see cref="ClientChannel"/>.
/// </summary>
internal sealed class Listener(
    IPEndPoint address, Certificates certificates, int maxPayloadBytes, Func<IMqttChannelAdapter, ClientChannel> wrap)
    : IMqttServerAdapter
{
    private static readonly TimeSpan Handshake = TimeSpan.FromSeconds(10);

    private readonly TcpListener _socket = new(address);
    private readonly CancellationTokenSource _closing = new();

    public Func<IMqttChannelAdapter, Task> ClientHandler { get; set; } = _ => Task.CompletedTask;

    public IPEndPoint Address => (IPEndPoint)_socket.LocalEndpoint;

    public Task StartAsync(MqttServerOptions options, IMqttNetLogger logger)
    {
        _socket.Start();
        _ = AcceptAsync(logger, _closing.Token);
        return Task.CompletedTask;
    }

    public async Task StopAsync()
    {
        await _closing.CancelAsync().ConfigureAwait(false);
        _socket.Stop();
    }

    public void Dispose()
    {
        _socket.Dispose();
        _closing.Dispose();
    }

    private async Task AcceptAsync(IMqttNetLogger logger, CancellationToken closing)
    {
        while (true)
        {
            try
            {
                var client = await _socket.AcceptTcpClientAsync(closing).ConfigureAwait(false);
                _ = Task.Run(() => ServeAsync(client, logger), CancellationToken.None);
            }
            catch (SocketException)
            {
                // A client left while it waited, or the process has too many open files for now.
                await Task.Delay(TimeSpan.FromMilliseconds(100), closing).ConfigureAwait(false);
            }
        }
    }

    // A failure here ends one client's connection, and is that client's to report.
    private async Task ServeAsync(TcpClient client, IMqttNetLogger logger)
    {
        using var _ = client;
        client.NoDelay = true;
        var stream = await SecureAsync(client.GetStream()).ConfigureAwait(false);
        var socket = new MqttTcpChannel(stream, client.Client.LocalEndPoint, client.Client.RemoteEndPoint, null);
        var channel = new MqttChannelAdapter(new PacketGate(socket, maxPayloadBytes), new(new(4096, 65535)), logger);
        using var connection = wrap(channel);
        await ClientHandler(connection).ConfigureAwait(false);
    }

    private async Task<Stream> SecureAsync(Stream plain)
    {
        if (certificates.Own is null)
        {
            return plain;
        }

        var secure = new SslStream(plain);
        using var limit = new CancellationTokenSource(Handshake);
        var options = new SslServerAuthenticationOptions
        {
            ServerCertificateContext = certificates.OwnChain,
            ClientCertificateRequired = certificates.HasAuthorities,
            CertificateChainPolicy = certificates.Policy(),
            RemoteCertificateValidationCallback = (_, presented, chain, errors) =>
                certificates.TrustsClient(presented, chain, errors),
        };
        await secure.AuthenticateAsServerAsync(options, limit.Token).ConfigureAwait(false);
        return secure;
    }
}
