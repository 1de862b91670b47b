using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Text;
using System.Xml.Linq;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Options;
using Moo.Preferences;
using MQTTnet;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests;

public class HostingTests
{
    [Fact]
    public async Task Two_plants_from_the_configuration_share_a_broker_and_nothing_else()
    {
        await using var service = await FromSettingsAsync(
            "MaxOrders=1", "Plants:north:Mes:OrderFields:id=No", "Plants:south:MaxOrders=2");
        var brokers = await Task.WhenAll(
            "north south".Split().Select(name => service.Services.GetRequiredKeyedService<IMooService>(name).Online));
        using Client north = await Client.ConnectAsync(brokers[0], "moo/north"),
            south = await Client.ConnectAsync(brokers[1], "moo/south");

        var first = await north.SendAsync("orders", $$"""[{ "No": "N", "product": "part" }, {{Order("B")}}]""");
        var second = await south.SendAsync("orders", $"[{Order("A")}, {Order("B")}]");

        Assert.Equal(brokers[0], brokers[1]);
        Assert.Equal(["N"], await north.PlannedAsync(first));
        Assert.Equal(["A", "B"], await south.PlannedAsync(second));
        var health = await service.Services.GetRequiredService<HealthCheckService>().CheckHealthAsync();
        Assert.Equal(["moo:north", "moo:south"], health.Entries.Keys.Order());
        Assert.Equal(HealthStatus.Healthy, health.Status);
    }

    [Theory]
    [InlineData("TopicRoot=all", "share the topics")]
    [InlineData("Plants:north:Mqtt:Bind=127.0.0.2", "share a broker")]
    public async Task Plants_that_would_get_in_each_others_way_are_refused(string setting, string cause) =>
        Assert.Contains(
            cause, (await Assert.ThrowsAsync<InvalidInputException>(() => FromSettingsAsync(setting))).Message);

    [Theory]
    [InlineData("MaxOrder=5", "Did you mean 'MaxOrders'?")]
    [InlineData("Plants:north:Mqtt:Pasword=secret", "Plants:north:Mqtt:Pasword: there is no such setting")]
    [InlineData("Broker=mqtt://moo:secret@a:b@127.0.0.1", "percent-encode")]
    [InlineData("Broker=mqtt://127.0.0.1:1/secret@127.0.0.1", "percent-encode")]
    [InlineData("Mqtt=secret", "group of settings")]
    [InlineData("Solve:TimeLimit=10", "00:00:10")]
    [InlineData("Now=2027-03-22T06:00", "with its offset")]
    [InlineData("MinimumGain=0,01", "no comma")]
    public async Task A_setting_that_could_be_misread_is_named_and_not_quoted(string setting, string mend)
    {
        var refusal = await Assert.ThrowsAnyAsync<Exception>(() => FromSettingsAsync(setting));

        Assert.IsType<OptionsValidationException>(refusal.InnerException ?? refusal);
        Assert.Contains(mend, refusal.Message);
        Assert.DoesNotContain("secret", refusal.ToString());
    }

    [Fact]
    public async Task It_is_unhealthy_while_its_broker_is_away()
    {
        using var broker = await new Mosquitto().StartAsync();
        using var log = new LogBook();
        await using var service = await log.StartAsync(options => options.Broker = broker.Address);
        var health = service.Services.GetRequiredService<HealthCheckService>();
        await service.Online;
        Assert.Equal(HealthStatus.Healthy, (await health.CheckHealthAsync()).Status);

        broker.Kill();
        await log.UntilAsync("No connection");

        Assert.Equal(HealthStatus.Unhealthy, (await health.CheckHealthAsync()).Status);
    }

    [Fact]
    public async Task A_message_is_counted_and_goes_on_its_senders_trace()
    {
        const string Trace = "0af7651916cd43dd8448eb211c80319c";
        var (spans, items) = (new ConcurrentQueue<Activity>(), new ConcurrentQueue<string>());
        using var tracing = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "Moo",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = spans.Enqueue,
        };
        ActivitySource.AddActivityListener(tracing);
        await using var service = await StartAsync();
        using var metering = Listen(service, "moo.items", items);
        using var mes = await service.ConnectAsync();

        await mes.Mqtt.PublishAsync(new MqttApplicationMessageBuilder()
            .WithTopic("moo/shop/orders").WithPayload($"[{Order("A")}, {Order("B")}, {Order("A")}]")
            .WithUserProperty("traceparent", Encoding.UTF8.GetBytes($"00-{Trace}-b7ad6b7169203331-01"))
            .Build());
        await mes.ReceiptAsync();

        Assert.Equal(["2 shop orders accepted", "1 shop orders duplicate"], items);
        Assert.Equal(1L, Assert.Single(spans, span => $"{span.TraceId}" == Trace).GetTagItem("moo.sequence"));
    }

    [Fact]
    public async Task B2MML_comes_in_on_orders_and_goes_out_on_its_own_topic()
    {
        await using var service = await StartAsync(options => options.PublishB2mml = true);
        using var mes = await service.ConnectAsync();

        var receipt = await mes.SendAsync("orders", """
            <ProductionSchedule xmlns="http://www.wbf.org/xml/B2MML-V0401"><ProductionRequest><ID>A</ID>
            <SegmentRequirement><MaterialProducedRequirement><MaterialDefinitionID>part</MaterialDefinitionID>
            <Quantity><QuantityString>2</QuantityString></Quantity></MaterialProducedRequirement></SegmentRequirement>
            </ProductionRequest></ProductionSchedule>
            """);
        var summary = await mes.SummaryAsync(receipt);

        var plan = XElement.Parse((await mes.FirstAsync("b2mml", $"version-{summary["version"]}<")).Text);
        Assert.Equal(
            (string?)Assert.Single(mes.Operations(summary))["machine"],
            plan.Descendants(plan.Name.Namespace + "EquipmentID").Single().Value);
    }

    private static MeterListener Listen(Service service, string name, ConcurrentQueue<string> measured)
    {
        var listener = new MeterListener();
        var own = service.Services.GetRequiredService<IMeterFactory>();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Scope == own && instrument.Name == name)
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((_, count, tags, _) =>
            measured.Enqueue($"{count} {string.Join(' ', tags.ToArray().Select(tag => tag.Value))}"));
        listener.Start();
        return listener;
    }

    private static Task<Service> FromSettingsAsync(params string[] settings) => HostAsync((services, data) =>
    {
        string Plant(string id) => data.Write($"{id}.json", $$"""
            { "plant": { "id": "{{id}}", "machines": [{ "id": "m" }], "products": [
              { "id": "part", "routing": [{ "id": "make", "options": [{ "machine": "m", "minutes": 5 }] }] }] } }
            """);
        services.AddMooService(new ConfigurationBuilder().AddCommandLine(
        [
            "MqttPort=0", $"DataFolder={data.Of("{plant}")}", "Solve:Evaluations=100", "Solve:TimeLimit=00:01:00",
            $"Plants:north:PlantFile={Plant("north")}", $"Plants:south:PlantFile={Plant("south")}", .. settings,
        ]).Build());
    });
}
