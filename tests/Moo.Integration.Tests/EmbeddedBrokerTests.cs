using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using Microsoft.Extensions.Options;
using Moo.Preferences;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests;

public class EmbeddedBrokerTests
{
    // CONNECT packets with a clean session and an empty id.
    private const string Connect311 = "100C00044D5154540402003C0000";
    private const string Connect5 = "100D00044D5154540502003C000000";

    [Theory]
    [InlineData(Connect311)]
    [InlineData(Connect5)]
    public async Task It_takes_a_client_without_an_id(string connect)
    {
        await using var service = await StartAsync();
        using var client = new TcpClient("127.0.0.1", (await service.Online).Port);
        var answer = new byte[4];

        await client.GetStream().WriteAsync(Convert.FromHexString(connect));
        await client.GetStream().ReadExactlyAsync(answer);

        Assert.Equal((0x20, 0), (answer[0], answer[3]));
    }

    [Fact]
    public async Task It_listens_on_loopback_alone_and_a_taken_port_is_named()
    {
        await using var service = await StartAsync();
        var port = (await service.Online).Port;

        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(l => l.Port == port);
        var refusal = await Assert.ThrowsAsync<InvalidInputException>(() =>
            StartAsync(options => options.MqttPort = port));

        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners).Address);
        Assert.Contains($"port {port}", refusal.Message);
    }

    [Theory]
    [InlineData("0.0.0.0", null, null)]
    [InlineData("::", null, null)]
    [InlineData("0.0.0.0", "mes", "")]
    [InlineData("0.0.0.0", "mes", null)]
    public void It_refuses_another_address_without_credentials(string bind, string? user, string? password)
    {
        var options =
            new MooServiceOptions { Problem = Shop, Mqtt = { Bind = bind, User = user, Password = password } };

        Assert.Contains("Mqtt:Password", new Hosting.MooServiceOptionsRules().Validate("", options).FailureMessage);
    }

    [Fact]
    public async Task With_credentials_it_takes_only_those()
    {
        await using var service = await StartAsync(options =>
            (options.Mqtt.User, options.Mqtt.Password) = ("mes", "s3"));
        var broker = await service.Online;

        await Assert.ThrowsAsync<IOException>(() => Client.ConnectAsync(broker));
        await Assert.ThrowsAsync<IOException>(() => Client.ConnectAsync(broker, configure: As("mes", "s")));
        await Assert.ThrowsAsync<IOException>(() => Client.ConnectAsync(broker, configure: As("erp", "s3")));
        using var mes = await Client.ConnectAsync(broker, configure: As("mes", "s3"));

        Assert.Equal("accepted", Statuses(await mes.SendAsync("orders", Order("A"))));

        static Action<MqttClientOptionsBuilder> As(string user, string password) =>
            options => options.WithCredentials(user, password);
    }

    [Fact]
    public async Task Under_TLS_it_takes_only_the_certificates_of_its_authority()
    {
        using Authority authority = new(), stranger = new();
        await using var service = await StartAsync(options =>
            ((options.Mqtt.CertificateFile, options.Mqtt.KeyFile), options.Mqtt.CaFile) =
                (authority.Issue("moo"), authority.File));
        var broker = await service.Online;

        await Assert.ThrowsAnyAsync<Exception>(() => Client.ConnectAsync(broker, configure: With(null)));
        await Assert.ThrowsAnyAsync<Exception>(() => Client.ConnectAsync(broker, configure: With(stranger)));
        using var mes = await Client.ConnectAsync(broker, configure: With(authority));

        Assert.Equal(("mqtts", "accepted"), (broker.Scheme, Statuses(await mes.SendAsync("orders", Order("A")))));

        Action<MqttClientOptionsBuilder> With(Authority? issuer) => options => options.WithTlsOptions(tls => tls
            .WithTrustChain([X509CertificateLoader.LoadCertificateFromFile(authority.File)])
            .WithRevocationMode(X509RevocationMode.NoCheck)
            .WithClientCertificates(issuer?.Issue("mes") is var (certificate, key)
                ? [X509Certificate2.CreateFromPemFile(certificate, key)]
                : new X509Certificate2Collection()));
    }

    [Fact]
    public async Task A_certificate_that_cannot_be_read_is_named()
    {
        var refusal = await Assert.ThrowsAsync<InvalidInputException>(() =>
            StartAsync(options => options.Mqtt.CertificateFile = "no-such.pem"));

        Assert.Contains("Mqtt:CertificateFile", refusal.Message);
        await Assert.ThrowsAsync<OptionsValidationException>(() => StartAsync(options => options.Mqtt.CaFile = "ca"));
    }

    [Fact]
    public async Task A_client_cannot_publish_to_the_services_topics_even_in_its_will()
    {
        await using var service = await StartAsync();
        using var mes = await service.ConnectAsync();
        using (var other = await Client.ConnectAsync(await service.Online, configure: options =>
            options.WithWillTopic("moo/shop/status").WithWillPayload("forged").WithWillRetain()))
        {
            foreach (var topic in "status receipts schedules schedules/1/2 dispatch/fast outlook b2mml".Split())
            {
                var answer = await other.PublishAsync(topic, "forged", retain: true);
                Assert.Equal(MqttClientPublishReasonCode.NotAuthorized, answer.ReasonCode);
            }
        }

        await mes.SummaryAsync(await mes.SendAsync("orders", Order("A")));
        using var late = await service.ConnectAsync();
        await late.FirstAsync("status", "online");

        Assert.DoesNotContain(mes.Log.Concat(late.Log), m => m.Text == "forged");
    }

    [Theory]
    [InlineData(MqttQualityOfServiceLevel.AtLeastOnce)]
    [InlineData(MqttQualityOfServiceLevel.ExactlyOnce)]
    public async Task On_a_full_disk_nothing_is_promised_until_there_is_room_again(MqttQualityOfServiceLevel quality)
    {
        var store = new OwnStore();
        await using var service = await StartAsync(store: store);
        using var mes = await service.ConnectAsync();
        await mes.FirstAsync("schedules");
        store.IsFull = true;
        var commits = store.Commits;

        Task[] sent =
            [.. Enumerable.Range(0, 200)
                .Select(i => mes.Mqtt.PublishStringAsync("moo/shop/orders", Order(i), quality))];
        var status = await mes.FirstAsync("status", "errors");
        await mes.FirstAsync("orders", "199");

        Assert.Equal("storage", (string?)status.Json["errors"]![0]!["source"]);
        Assert.DoesNotContain(sent, acknowledged => acknowledged.IsCompleted);
        Assert.DoesNotContain(
            mes.Log, m => m.Topic == "receipts" || (m.Topic == "schedules/1" && m.Text.Contains("make")));

        store.IsFull = false;
        await Task.WhenAll(sent);
        await mes.UntilAsync("status", """{"state":"online"}""");
        Assert.Equal(200, (await mes.PlannedAsync((await mes.FirstAsync("receipts", "\"199\"")).Json)).Length);
        Assert.InRange(store.Commits - commits, 1, 10);
    }

    [Fact]
    public async Task A_client_with_a_session_gets_the_receipts_that_it_missed()
    {
        await using var service = await StartAsync();
        var broker = await service.Online;
        Task<Client> ConnectAsync() => Client.ConnectAsync(
            broker,
            "moo/shop",
            MqttProtocolVersion.V311,
            options => options.WithClientId("erp").WithCleanSession(false));
        using (var leaving = await ConnectAsync())
        {
            await leaving.Mqtt.DisconnectAsync();
        }

        using var mes = await service.ConnectAsync();
        await mes.SendAsync("orders", Order("A"));
        using var back = await ConnectAsync();

        Assert.Equal("accepted", Statuses(await back.ReceiptAsync()));
    }

    // Ninety messages of a megabyte, of which it must forget each once the client has it.
    [Theory]
    [InlineData(MqttQualityOfServiceLevel.AtMostOnce)]
    [InlineData(MqttQualityOfServiceLevel.AtLeastOnce)]
    public async Task A_client_that_keeps_up_misses_nothing(MqttQualityOfServiceLevel quality)
    {
        await using var service = await StartAsync();
        using var mes = await service.ConnectAsync();
        using var arrived = new SemaphoreSlim(0);
        mes.Mqtt.ApplicationMessageReceivedAsync += received =>
            Task.FromResult(received.ApplicationMessage.Topic == "moo/shop/large" ? arrived.Release() : 0);

        for (var i = 0; i < 90; i++)
        {
            await mes.Mqtt.PublishBinaryAsync("moo/shop/large", new byte[1 << 20], quality, retain: true);
            Assert.True(await arrived.WaitAsync(TimeSpan.FromSeconds(60)));
        }
    }

    [Fact]
    public async Task A_shutdown_is_announced_after_the_receipts_that_are_owed()
    {
        var service = await StartAsync();
        using var mes = await service.ConnectAsync();
        await Task.WhenAll(Enumerable.Range(0, 100).Select(i => mes.PublishAsync("orders", Order(i))));

        await service.DisposeAsync();

        await mes.UntilAsync("status", """{"state":"offline"}""");
        Assert.Equal(100, mes.Log.Count(m => m.Topic == "receipts"));
    }
}
