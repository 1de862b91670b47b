using Microsoft.Extensions.Options;
using MQTTnet.Formatter;
using MQTTnet.Protocol;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests;

public class BrokerTests
{
    private const string Online = """{"state":"online"}""";
    private const string Offline = """{"state":"offline"}""";

    [Fact]
    public async Task A_large_schedule_comes_in_pages_that_are_cleared_when_it_shrinks()
    {
        await using var service = await StartAsync(options =>
            options.Solve = new() { Evaluations = 50, Threads = 1, Top = 2 });
        using var mes = await Client.ConnectAsync(await service.Online);
        string All(string more) => $"[{string.Join(',', Enumerable.Range(0, 2000).Select(i => Order(i, more)))}]";

        var summary = await mes.SummaryAsync(await mes.SendAsync("orders", All("")));

        var pages = mes.Pages(summary, 1);
        Assert.Equal(["schedules/1", "schedules/1/2", "schedules/1/3"], pages.Select(page => page.Topic));
        Assert.Equal(3, (int)summary["solutions"]![0]!["pages"]!);
        Assert.All(pages, page => Assert.InRange(page.Payload.Length, 1, 100_000));
        Assert.Equal(2000, mes.Operations(summary).Select(op => (string)op["order"]!).Distinct().Count());

        await mes.SendAsync("orders", All("\"cancelled\": true"));
        foreach (var topic in mes.Log.Select(m => m.Topic)
            .Where(t => t.StartsWith("schedules/", StringComparison.Ordinal) && t != "schedules/1")
            .Distinct())
        {
            await mes.UntilAsync(topic, "");
        }
    }

    [Fact]
    public async Task A_late_subscriber_gets_the_retained_plan_and_status()
    {
        await using var service = await StartAsync();
        using var early = await Client.ConnectAsync(await service.Online);
        await early.SummaryAsync(await early.SendAsync("orders", Order("A")));

        using var late = await Client.ConnectAsync(await service.Online);

        foreach (var topic in new[] { "status", "schedules", "schedules/1" })
        {
            Assert.NotEmpty(
                (await late.UntilAsync(log => log.FirstOrDefault(m => m.Topic == topic && m.Retained))).Payload);
        }
    }

    [Fact]
    public async Task On_the_plants_broker_it_clears_what_an_earlier_run_left_and_says_when_it_leaves()
    {
        using var broker = await OwnBroker.StartAsync();
        using var mes = await Client.ConnectAsync(broker.Address);
        await mes.PublishAsync("schedules/2", "{}", retain: true);
        await mes.PublishAsync("schedules/2/2", "{}", retain: true);
        await mes.PublishAsync("schedules", """{ "solutions": [{ "pages": 1 }, { "pages": 2 }] }""", retain: true);

        await using (await StartAsync(options => options.Broker = broker.Address))
        {
            await mes.UntilAsync("status", Online);
            await mes.UntilAsync("schedules/2", "");
            await mes.UntilAsync("schedules/2/2", "");
        }

        await mes.UntilAsync("status", Offline);
        Assert.Equal([Online, Offline], mes.Log.Where(m => m.Topic == "status").Select(m => m.Text));
    }

    [Fact]
    public async Task Neither_a_retained_order_nor_a_refused_receipt_does_harm_after_a_reconnection()
    {
        using var broker = await OwnBroker.StartAsync();
        var refusals = 0;
        broker.Server.InterceptingPublishAsync += publish =>
        {
            var isRefused = publish.ApplicationMessage is { Topic: "moo/shop/receipts", Payload.Length: > 1000 };
            (publish.CloseConnection, publish.ProcessPublish) = (isRefused, !isRefused);
            return Task.FromResult(isRefused ? Interlocked.Increment(ref refusals) : 0);
        };
        using var mes = await Client.ConnectAsync(broker.Address);
        await mes.PublishAsync("orders", Order("A"), retain: true);
        await using var service = await StartAsync(options => options.Broker = broker.Address);
        await mes.ReceiptAsync();
        await mes.SendAsync("orders", Order("A", "\"cancelled\": true"));

        await mes.PublishAsync("orders", $"[{string.Join(',', Enumerable.Repeat("{}", 100))}]");
        await mes.UntilAsync(log => log.Where(m => m.Topic == "status" && m.Text == Online).ElementAtOrDefault(1));
        var receipt = await mes.SendAsync("orders", Order("B"));

        Assert.Equal(1, refusals);
        Assert.Equal("B", (string)Assert.Single(mes.Operations(await mes.SummaryAsync(receipt)))["order"]!);
    }

    [Fact]
    public async Task A_broker_that_refuses_version_5_is_served_under_3_1_1()
    {
        using var broker = await OwnBroker.StartAsync();
        broker.Server.ValidatingConnectionAsync += attempt => Task.FromResult(attempt.ReasonCode =
            attempt.ProtocolVersion == MqttProtocolVersion.V500
                ? MqttConnectReasonCode.UnsupportedProtocolVersion
                : default);
        using var mes = await Client.ConnectAsync(broker.Address, version: MqttProtocolVersion.V311);

        await using var service = await StartAsync(options => options.Broker = broker.Address);

        await mes.UntilAsync("status", Online);
        Assert.Single(mes.Operations(await mes.SummaryAsync(await mes.SendAsync("orders", Order("A")))));
    }

    [Fact]
    public async Task A_plants_id_cannot_change_the_topic_tree()
    {
        await using var service = await StartAsync(options =>
            (options.Problem, options.TopicRoot) =
                (Shop with { Plant = Shop.Plant with { Id = "hall 1/#+ü" } }, "site/{plant}/"));

        using var mes = await Client.ConnectAsync(await service.Online, "site/hall%201%2F%23%2B%C3%BC");

        Assert.Equal("accepted", (string)(await mes.SendAsync("orders", Order("A")))["items"]![0]!["status"]!);
    }

    [Fact]
    public async Task Bad_options_keep_the_host_from_starting()
    {
        var refusal = await Assert.ThrowsAsync<OptionsValidationException>(() => StartAsync(options =>
            (options.Problem, options.Broker, options.TopicRoot, options.Solve) =
                (null, new("http://127.0.0.1"), "moo/#", new() { Top = 0 })));

        Assert.Equal(4, refusal.Failures.Count());
    }
}
