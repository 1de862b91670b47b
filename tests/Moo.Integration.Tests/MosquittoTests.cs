using System.Text;
using MQTTnet;
using MQTTnet.Protocol;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests;

public sealed class MosquittoTests : IDisposable
{
    private readonly Authority _authority = new();
    private readonly Folder _data = new();

    [Theory]
    [InlineData("mqtt", "5")]
    [InlineData("mqtt", "3.1.1")]
    [InlineData("ws", "5")]
    [InlineData("ws", "3.1.1")]
    [InlineData("mqtts", "3.1.1")]
    [InlineData("mqtts", "5")]
    [InlineData("wss", "5")]
    public async Task It_serves_with_a_password_and_under_TLS_with_a_client_certificate(string scheme, string version)
    {
        var isSecure = scheme is "mqtts" or "wss";
        using var broker = new Mosquitto((scheme[0] == 'w' ? "protocol websockets\n" : "") + (isSecure ? Tls() : ""));
        using var mes = await Client.ConnectAsync((await broker.StartAsync()).Address);
        using var log = new LogBook();
        await using var service = await log.StartAsync(options =>
        {
            (options.Broker, options.Mqtt.Version) = (new($"{scheme}://127.0.0.1:{broker.SecondPort}"), version);
            (options.Mqtt.User, options.Mqtt.Password) = ("moo", Mosquitto.Password);
            options.Mqtt.CaFile = isSecure ? _authority.File : null;
            (options.Mqtt.CertificateFile, options.Mqtt.KeyFile) = isSecure ? _authority.Issue("moo") : default;
        });
        await log.UntilAsync("Online at");

        Assert.Equal(["A"], await mes.PlannedAsync(await mes.SendAsync("orders", Order("A"))));
        Assert.DoesNotContain("w0rd", log.Text);
    }

    [Theory]
    [InlineData("another authority", "Mqtt:CaFile")]
    [InlineData("the system's authorities", "Mqtt:CaFile")]
    [InlineData("another name", "another name")]
    [InlineData("no client certificate", "No connection")]
    [InlineData("another password", "NotAuthorized")]
    public async Task It_stays_offline_and_keeps_its_secret_with(string flaw, string cause)
    {
        using var stranger = new Authority();
        using var broker = await new Mosquitto(Tls(flaw == "another name" ? "127.0.0.2" : "127.0.0.1")).StartAsync();
        using var log = new LogBook();
        var password = Uri.EscapeDataString(flaw == "another password" ? "wrong-w0rd" : Mosquitto.Password);
        await using var service = await log.StartAsync(options =>
        {
            options.Broker = new($"mqtts://moo:{password}@127.0.0.1:{broker.SecondPort}");
            options.Mqtt.CaFile = flaw == "another authority" ? stranger.File
                : flaw == "the system's authorities" ? null
                : _authority.File;
            (options.Mqtt.CertificateFile, options.Mqtt.KeyFile) =
                flaw == "no client certificate" ? default : _authority.Issue("moo");
        });

        await log.UntilAsync($"No connection to mqtts://127.0.0.1:{broker.SecondPort}");
        await log.UntilAsync(cause);
        Assert.DoesNotContain("Online at", log.Text);
        Assert.DoesNotContain("w0rd", log.Text);
    }

    [Fact]
    public async Task It_waits_for_a_broker_and_makes_the_retained_topics_whole_after_that_is_killed()
    {
        using var broker = new Mosquitto("");
        await using var service = await StartAsync(options =>
        {
            options.Broker =
                new($"mqtt://moo:{Uri.EscapeDataString(Mosquitto.Password)}@127.0.0.1:{broker.SecondPort}");
            options.Problem = Shop with { Orders = [new("A", "part")] };
        });
        var lives = new List<string[]>();

        for (var life = 0; life < 2; life++)
        {
            using (var early = await Client.ConnectAsync((await broker.StartAsync()).Address))
            {
                await early.FirstAsync("schedules", "\"front\":[[30,50],[60,10]]");
            }

            using var late = await Client.ConnectAsync(broker.Address);
            await late.PublishAsync("end", "");
            await late.FirstAsync("end");
            lives.Add([.. late.Log.Where(m => m.Retained).Select(m => m.Topic).Order()]);
            broker.Kill();
        }

        string[] whole =
            ["dispatch/fast", "dispatch/slow", "outlook", "schedules", "schedules/1", "schedules/2", "status"];
        Assert.Equal([whole, whole], lives);
    }

    [Theory]
    [InlineData("5")]
    [InlineData("3.1.1")]
    public async Task What_is_sent_while_the_service_is_away_waits_in_its_session(string version)
    {
        using var broker = await new Mosquitto().StartAsync();
        using var mes = await Client.ConnectAsync(broker.Address);
        await (await StartOnAsync(broker, version)).DisposeAsync();

        for (var i = 0; i < 100; i++)
        {
            await mes.PublishAsync("orders", Order(i));
        }

        await using var service = await StartOnAsync(broker, version);
        for (var i = 0; i < 100; i++)
        {
            var receipt = await mes.ReceiptAsync();
            Assert.Equal((i + 1, $"{i}"), ((int)receipt["sequence"]!, (string?)receipt["items"]![0]!["id"]));
        }
    }

    [Fact]
    public async Task A_retained_order_counts_once_and_undoes_nothing_after_a_restart()
    {
        using var broker = await new Mosquitto().StartAsync();
        using var mes = await Client.ConnectAsync(broker.Address);
        await mes.PublishAsync("orders", $"[{Order("A")}, {Order("B")}]", retain: true);
        await using (await StartOnAsync(broker))
        {
            Assert.Equal("accepted accepted", Statuses(await mes.ReceiptAsync()));
            await mes.SendAsync("orders", Order("A", "\"cancelled\": true"));
            await mes.SendAsync("events", Finished("B"));
        }

        await using var service = await StartOnAsync(broker);

        Assert.Equal(["C"], await mes.PlannedAsync(await mes.SendAsync("orders", Order("C"))));
    }

    [Fact]
    public async Task A_message_is_not_acknowledged_before_it_is_stored_and_so_comes_again()
    {
        using var broker = await new Mosquitto().StartAsync();
        using var mes = await Client.ConnectAsync(broker.Address);
        var store = new OwnStore();
        await using (var first = await StartAsync(options => options.Broker = broker.Address, store: store))
        {
            await mes.FirstAsync("schedules");
            store.IsFull = true;
            await mes.PublishAsync("orders", Order("A"));
            await mes.FirstAsync("status", "The disk is full.");
        }

        Assert.DoesNotContain(mes.Log, m => m.Topic == "receipts");
        store.IsFull = false;
        await using var second = await StartAsync(options => options.Broker = broker.Address, store: store);

        Assert.Equal("accepted", Statuses(await mes.ReceiptAsync()));
    }

    [Theory]
    [InlineData("5")]
    [InlineData("3.1.1")]
    public async Task A_receipt_that_the_broker_finds_too_large_does_not_block_the_next(string version)
    {
        using var broker = await new Mosquitto(general: "max_packet_size 3000").StartAsync();
        using var mes = await Client.ConnectAsync(broker.Address);
        await using var service = await StartOnAsync(broker, version);

        await mes.PublishAsync("orders", $"[{string.Join(',', Enumerable.Repeat("{}", 100))}]");
        await mes.PublishAsync("orders", Order("B"));

        Assert.Equal(["B"], await mes.PlannedAsync((await mes.FirstAsync("receipts", "\"B\"")).Json));
    }

    [Fact]
    public async Task What_piles_up_before_a_full_disk_is_left_at_the_broker()
    {
        using var broker = await new Mosquitto().StartAsync();
        using var mes = await Client.ConnectAsync(broker.Address);
        var store = new OwnStore();
        await using var service = await StartAsync(
            options => (options.Broker, options.MaxPayloadBytes) = (broker.Address, 1 << 30), store: store);
        await mes.FirstAsync("schedules");
        await mes.Mqtt.UnsubscribeAsync("moo/shop/#");
        await mes.Mqtt.SubscribeAsync("moo/shop/status");
        await mes.Mqtt.SubscribeAsync("moo/shop/receipts");
        store.IsFull = true;
        await mes.PublishAsync("orders", Order("A"));
        await mes.FirstAsync("status", "full");

        await mes.PublishAsync("orders", Order("B").PadRight(129 << 20));
        await mes.FirstAsync("status", "offline");
        store.IsFull = false;

        Assert.Equal("accepted", Statuses((await mes.FirstAsync("receipts", "\"B\"")).Json));
    }

    [Fact]
    public async Task B2MML_that_the_broker_finds_too_large_is_left_out_and_blocks_nothing()
    {
        using var broker = await new Mosquitto(general: "max_packet_size 8000").StartAsync();
        using var mes = await Client.ConnectAsync(broker.Address);
        using var log = new LogBook();
        await using var service = await log.StartAsync(options =>
        {
            (options.Broker, options.PublishB2mml) = (broker.Address, true);
            options.Problem = Shop with
            {
                Orders = [.. Enumerable.Range(0, 25).Select(i => new Scheduling.Order($"{i}", "part"))],
            };
        });

        await log.UntilAsync("stays empty");
        await mes.PublishAsync("orders", Order("A"));

        Assert.Contains("A", await mes.PlannedAsync((await mes.FirstAsync("receipts")).Json));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_receipt_also_goes_to_the_response_topic_unless_that_would_do_harm(bool isEmbedded)
    {
        using var broker = await new Mosquitto().StartAsync();
        await using var service = await StartAsync(options => options.Broker = isEmbedded ? null : broker.Address);
        using var mes = await service.ConnectAsync();

        foreach (var topic in new[] { "orders", "schedules/1", "receipts", "mine" })
        {
            await mes.Mqtt.PublishAsync(new MqttApplicationMessageBuilder()
                .WithTopic("moo/shop/orders").WithPayload(Order(topic))
                .WithQualityOfServiceLevel(MqttQualityOfServiceLevel.AtLeastOnce)
                .WithResponseTopic($"moo/shop/{topic}").WithCorrelationData(Encoding.UTF8.GetBytes(topic))
                .Build());
        }

        var response = await mes.FirstAsync("mine");
        Assert.Equal(4, (int)response.Json["sequence"]!);
        Assert.Equal("mine"u8, response.Correlation!);
        Assert.Equal(
            ["receipts", "receipts", "receipts", "receipts", "mine"],
            mes.Log.Where(m => m.Text.Contains("\"items\"")).Select(m => m.Topic));
    }

    public void Dispose()
    {
        _authority.Dispose();
        _data.Dispose();
    }

    private string Tls(string address = "127.0.0.1")
    {
        var (certificate, key) = _authority.Issue("broker", address);
        return $"cafile {_authority.File}\ncertfile {certificate}\nkeyfile {key}\nrequire_certificate true";
    }

    private async Task<Service> StartOnAsync(Mosquitto broker, string? version = null)
    {
        var service = await StartAsync(options =>
            (options.Broker, options.DataFolder, options.Mqtt.Version) = (broker.Address, _data.Path, version));
        await service.Online;
        return service;
    }
}
