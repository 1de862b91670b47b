using System.Net;
using MQTTnet.Server;

namespace Moo.Integration.Tests;

/// <summary>A plant's broker on a free loopback port, whose behaviour a test can change.</summary>
internal sealed record OwnBroker(MqttServer Server, Uri Address) : IDisposable
{
    public static async Task<OwnBroker> StartAsync()
    {
        var options = new MqttServerOptionsBuilder()
            .WithDefaultEndpoint()
            .WithDefaultEndpointPort(0)
            .WithDefaultEndpointBoundIPAddress(IPAddress.Loopback)
            .WithDefaultEndpointBoundIPV6Address(IPAddress.None)
            .Build();
        var server = new MqttServerFactory().CreateMqttServer(options);
        await server.StartAsync();
        return new(server, new($"mqtt://127.0.0.1:{options.DefaultEndpointOptions.Port}"));
    }

    public void Dispose() => Server.Dispose();
}
