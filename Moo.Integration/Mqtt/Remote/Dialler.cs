using System.Security.Cryptography.X509Certificates;
using Moo.Integration.Messages;
using Moo.Integration.Storage;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace Moo.Integration.Mqtt.Remote;

/// <summary>How the service reaches the plant's broker, and its session there.</summary>
/// <param name="address">The broker's URL.</param>
/// <param name="options">Credentials and the like.</param>
/// <param name="certificates">What those name.</param>
/// <param name="identity">The store's, so that the session lasts as long as the state that it belongs to.</param>
internal sealed class Dialler(Uri address, MqttOptions options, Certificates certificates, string identity)
{
    private const uint SessionSeconds = 14 * 24 * 3600;

    public Uri Shown { get; } = BrokerAddress.WithoutSecrets(address);

    /// <summary>
    /// MQTT 5 comes first. Under 3.1.1 Mosquitto has only twenty messages in flight, and drops what then does not fit
    /// its queue.
    /// </summary>
    public MqttProtocolVersion[] Versions { get; } = options.Version switch
    {
        null => [MqttProtocolVersion.V500, MqttProtocolVersion.V311],
        "5" => [MqttProtocolVersion.V500],
        _ => [MqttProtocolVersion.V311],
    };

    public MqttClientOptions For(MqttProtocolVersion version, Topics topics)
    {
        // A session keeps its subscriptions, so other topics need another. Brokers must accept ids of 23 characters.
        var builder = Transport()
            .WithProtocolVersion(version)
            .WithClientId(options.ClientId ?? $"moo{Digest.Of(identity + topics.Root)}")
            .WithCleanSession(false)
            .WithWillTopic(topics.Status)
            .WithWillPayload(Payloads.Offline)
            .WithWillQualityOfServiceLevel(MqttQualityOfServiceLevel.AtLeastOnce)
            .WithWillRetain();
        if (version == MqttProtocolVersion.V500)
        {
            builder.WithSessionExpiryInterval(SessionSeconds).WithReceiveMaximum(ushort.MaxValue);
        }

        var (user, password) = BrokerAddress.Credentials(address);
        (user, password) = (options.User ?? user, options.Password ?? password);
        return (user is null ? builder : builder.WithCredentials(user, password)).Build();
    }

    private MqttClientOptionsBuilder Transport()
    {
        var builder = new MqttClientOptionsBuilder().WithTlsOptions(tls => tls
            .UseTls(BrokerAddress.IsSecure(address))
            .WithTargetHost(address.IdnHost)
            .WithRevocationMode(X509RevocationMode.NoCheck)
            .WithClientCertificates(certificates.Own is { } own ? [own] : new X509Certificate2Collection())
            .WithCertificateValidationHandler(server =>
                certificates.TrustsServer(server.Certificate, server.Chain, server.SslPolicyErrors)));
        return address.Scheme is "ws" or "wss"
            ? builder.WithWebSocketServer(socket =>
                socket.WithUri(address.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped)))
            : builder.WithTcpServer(
                address.IdnHost, address.Port > 0 ? address.Port : BrokerAddress.IsSecure(address) ? 8883 : 1883);
    }
}
