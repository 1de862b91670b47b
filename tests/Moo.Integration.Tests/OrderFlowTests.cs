using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Time.Testing;
using Moo.Scheduling;
using MQTTnet.Formatter;
using MQTTnet.Protocol;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests;

public class OrderFlowTests
{
    // Two parts: one on each machine takes 60 and costs 60; both on the slow one take 120 and cost 20.
    private const string FrontOfTwo = "[[60,60],[120,20]]";

    [Theory]
    [InlineData(MqttProtocolVersion.V311)]
    [InlineData(MqttProtocolVersion.V500)]
    public async Task Orders_come_back_as_ranked_schedules(MqttProtocolVersion version)
    {
        await using var service = await StartAsync();
        using var mes = await Client.ConnectAsync(await service.Online, version: version);

        var receipt = await mes.SendAsync("orders", $"[{Order("A", "\"tags\": { \"line\": 7 }")}, {Order("B")}]");
        var summary = await mes.SummaryAsync(receipt, s => s["front"]!.ToJsonString() == FrontOfTwo);

        Assert.Equal(
            """{"topic":"orders","sequence":1,"""
            + """
            "items":[{"id":"A","status":"accepted"},{"id":"B","status":"accepted"}],"errors":[]}
            """,
            receipt.ToJsonString());
        Assert.Equal(
            ["rank", "values", "why", "pages"], summary["solutions"]![0]!.AsObject().Select(member => member.Key));
        Assert.Equal(["fast", "slow"], mes.Operations(summary, 1).Select(op => (string)op["machine"]!).Order());
        Assert.Equal(["slow", "slow"], mes.Operations(summary, 2).Select(op => (string)op["machine"]!));
        Assert.Equal(7, (int)mes.Operations(summary).Single(op => (string)op["order"]! == "A")["tags"]!["line"]!);
        Assert.All(mes.Log, message => Assert.Equal(MqttQualityOfServiceLevel.AtLeastOnce, message.Quality));
    }

    [Fact]
    public async Task A_preference_reranks_and_a_bad_one_leaves_it_in_force()
    {
        await using var service = await StartAsync(options =>
            options.Problem = Shop with { Orders = [new("A", "part")] });
        using var mes = await Client.ConnectAsync(await service.Online);

        await mes.SendAsync("preference", """{ "kind": "lexicographic", "order": ["cost"] }""");
        var refused = await mes.SendAsync("preference", """{ "kind": "weights", "weights": { "speed": 1 } }""");
        var summary = await mes.SummaryAsync(await mes.SendAsync("orders", Order("B")), s =>
            s["front"]!.ToJsonString() == FrontOfTwo);

        Assert.Equal(("rejected", "weights.speed"), (Statuses(refused), (string?)refused["errors"]![0]!["path"]));
        Assert.Equal("[120,20]", summary["solutions"]![0]!["values"]!.ToJsonString());
    }

    [Fact]
    public async Task The_same_id_replaces_an_order_unless_it_is_a_duplicate_or_stale()
    {
        await using var service = await StartAsync();
        using var mes = await Client.ConnectAsync(await service.Online);

        var receipt = await mes.SendAsync("orders", """
            [{ "id": "A", "product": "part", "revision": 2, "tags": { "a": 1, "b": 2 } },
             { "tags": { "b": 2, "a": 1.0 }, "revision": 2, "quantity": 1.0, "product": "part", "id": "A" },
             { "id": "A", "product": "part", "revision": 3, "quantity": 2 },
             { "id": "A", "product": "part", "revision": 1, "quantity": 9 },
             { "id": "B", "product": "part" },
             { "id": "B", "cancelled": true, "revision": 5 },
             { "id": "B", "product": "part", "revision": 4 },
             { "id": "C", "product": "part", "revision": 5 },
             { "id": "C", "cancelled": true },
             { "id": "C", "product": "part", "revision": 5 }]
            """);

        Assert.Equal(
            "accepted duplicate accepted stale accepted accepted stale accepted accepted stale", Statuses(receipt));
        var summary = await mes.SummaryAsync(receipt, s => s["front"]!.ToJsonString() == "[[60,100],[120,20]]");
        Assert.Equal("A", (string)Assert.Single(mes.Operations(summary))["order"]!);
    }

    // Without a due date the objectives are makespan, changeover time and cost. With one, cost would give way.
    [Theory]
    [InlineData("\"kind\": \"reference-point\", \"aspiration\": { \"makespan\": 480 }")]
    [InlineData("\"kind\": \"rmp\", \"profiles\": [{ \"makespan\": 480 }]")]
    public async Task A_preference_that_was_accepted_fits_whatever_orders_come(string model)
    {
        var slow = Shop.Plant.Machines[0] with { Changeovers = [new("*", "*", 5)] };
        await using var service = await StartAsync(options =>
            options.Problem = new(Shop.Plant with { Machines = [slow, Shop.Plant.Machines[1]] }, []));
        using var mes = await service.ConnectAsync();

        var receipt = await mes.SendAsync("preference", $$"""{ {{model}}, "weights": { "makespan": 1, "cost": 0 } }""");

        Assert.Equal("accepted", Statuses(receipt));
        Assert.Equal(
            ["A"], await mes.PlannedAsync(await mes.SendAsync("orders", Order("A", "\"due\": \"2027-04-01\""))));
    }

    [Fact]
    public async Task A_bad_order_spares_the_rest_of_its_message()
    {
        await using var service = await StartAsync();
        using var mes = await Client.ConnectAsync(await service.Online);

        var receipt = await mes.SendAsync("orders", """
            [{ "id": "X", "product": "prat", "dew": 1 }, { "id": "A", "product": "part" }, null,
             { "id": "Y", "product": "part", "quantity": 9000000 }]
            """);

        Assert.Equal("rejected accepted rejected rejected", Statuses(receipt));
        Assert.Equal(
            ["[0].dew", "[0].product", "[2]", "[3].quantity"],
            receipt["errors"]!.AsArray().Select(error => (string)error!["path"]!));
        Assert.Equal("A", (string)Assert.Single(mes.Operations(await mes.SummaryAsync(receipt)))["order"]!);
    }

    // A broker stops sending after a score of messages that were never acknowledged.
    [Fact]
    public async Task Any_number_of_bad_messages_get_their_receipts_and_harm_nothing()
    {
        await using var service = await StartAsync(options => options.MaxPayloadBytes = 5000);
        using var mes = await Client.ConnectAsync(await service.Online);
        string[] payloads =
            ["", "{", "42", "null", "\0\0\0\0", new('[', 4000), """{ "id": "\ud800" }""", $"[{new string(' ', 5000)}]"];

        foreach (var topic in new[] { "orders", "preference", "events", "plant", "selection" })
        {
            foreach (var payload in payloads)
            {
                var receipt = await mes.SendAsync(topic, payload);
                Assert.Equal(topic, (string)receipt["topic"]!);
                Assert.NotEmpty(receipt["errors"]!.AsArray());
            }
        }

        Assert.Single(mes.Operations(await mes.SummaryAsync(await mes.SendAsync("orders", Order("A")))));
    }

    [Fact]
    public async Task A_message_that_changes_nothing_is_covered_by_the_same_version()
    {
        await using var service = await StartAsync(options =>
            options.Problem = Shop with { Objectives = [Objective.Cost] });
        using var mes = await Client.ConnectAsync(await service.Online);
        const string Preference = """{ "kind": "rmp", "profiles": [{ "cost": 5 }] }""";
        await mes.SendAsync("preference", Preference);
        var first = await mes.SummaryAsync(await mes.SendAsync("orders", Order("A")), s => (bool)s["proven"]!);

        await mes.SendAsync("preference", Preference);
        var second = await mes.SummaryAsync(await mes.SendAsync("orders", Order("A")));

        Assert.Equal(((long)first["version"]!, 4), ((long)second["version"]!, (long)second["sequence"]!));
    }

    [Fact]
    public async Task A_flood_of_faults_makes_a_receipt_no_larger_than_a_page()
    {
        await using var service = await StartAsync();
        using var mes = await Client.ConnectAsync(await service.Online);
        var columns = string.Concat(Enumerable.Range(0, 5000).Select(i => $"\"column{i}\": 0,"));

        var receipt = await mes.SendAsync("orders", Order("A", columns));

        Assert.InRange(mes.Log.Single(message => message.Topic == "receipts").Payload.Length, 50_000, 100_000);
        Assert.EndsWith("more faults.", (string)receipt["errors"]!.AsArray()[^1]!["message"]!);
    }

    [Fact]
    public async Task A_full_book_takes_changes_but_no_new_orders()
    {
        await using var service = await StartAsync(options => options.MaxOrders = 1);
        using var mes = await Client.ConnectAsync(await service.Online);

        var receipt = await mes.SendAsync("orders", $"[{Order("A")}, {Order("B")}, {Order("A", "\"quantity\": 2")}]");

        Assert.Equal("accepted rejected accepted", Statuses(receipt));
    }

    [Fact]
    public async Task A_steady_stream_of_orders_does_not_starve_the_output()
    {
        await using var service = await StartAsync(options =>
            options.Solve = new() { Evaluations = long.MaxValue, Threads = 1 });
        using var mes = await Client.ConnectAsync(await service.Online);
        long[] Versions() =>
            [.. mes.Log.Where(m => m.Topic == "schedules").Select(m => (long)m.Json["version"]!).Distinct()];

        for (var sent = 0; Versions().Length < 4; sent++)
        {
            Assert.InRange(sent, 0, 5000);
            await mes.SendAsync("orders", Order(sent));
        }

        Assert.Equal(Versions().Order(), Versions());
    }

    [Fact]
    public async Task Plans_begin_at_the_hosts_clock()
    {
        var clock = new FakeTimeProvider(Now);
        await using var service = await StartAsync(options => options.Now = null, clock);
        using var mes = await Client.ConnectAsync(await service.Online);
        clock.Advance(TimeSpan.FromSeconds(90));

        var summary = await mes.SummaryAsync(await mes.SendAsync("orders", Order("A")));

        Assert.Equal(Now.AddMinutes(2), (DateTimeOffset)mes.Operations(summary)[0]["start"]!);
    }

    [Fact]
    public async Task A_failed_solve_shows_in_the_status_and_leaves_the_last_plan_in_force()
    {
        await using var service = await StartAsync(options =>
            options.Problem = Shop with { Objectives = [new FailsAtTwoOrders()] });
        var health = service.Services.GetRequiredService<HealthCheckService>();
        using var mes = await Client.ConnectAsync(await service.Online);
        await mes.SummaryAsync(await mes.SendAsync("orders", Order("A")));

        await mes.SendAsync("orders", Order("B"));

        var status = (await mes.FirstAsync("status", "Two are too many")).Json;
        Assert.Equal(("online", "planning"), ((string?)status["state"], (string?)status["errors"]![0]!["source"]));
        Assert.Equal(HealthStatus.Degraded, (await health.CheckHealthAsync()).Status);
        using var late = await service.ConnectAsync();
        Assert.Single((await late.FirstAsync("schedules/1")).Json["operations"]!.AsArray());

        Assert.Equal(["A", "B", "C"], await mes.PlannedAsync(await mes.SendAsync("orders", Order("C"))));
        await mes.UntilAsync("status", """{"state":"online"}""");
        Assert.Equal(HealthStatus.Healthy, (await health.CheckHealthAsync()).Status);
    }

    private sealed class FailsAtTwoOrders : IObjective
    {
        public string Name => "touchy";

        public double Evaluate(IScheduleView schedule) =>
            schedule.Orders.Length != 2 ? 0 : throw new InvalidOperationException("Two are too many.");
    }
}
