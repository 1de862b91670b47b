using System.Text.Json.Nodes;
using Moo.Preferences;
using Moo.Scheduling;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests;

public sealed class RestartTests : IDisposable
{
    private const string Cheapest = """{ "kind": "lexicographic", "order": ["cost", "makespan"] }""";
    private const string Plant = """
        { "id": "shop", "machines": [{ "id": "slow", "costPerHour": 10 }, { "id": "fast", "costPerHour": 100 }],
          "products": [
              { "id": "part", "routing": [{ "id": "make", "options": [{ "machine": "slow", "minutes": 7 }] }] }] }
        """;

    private readonly Folder _data = new();

    [Fact]
    public async Task Everything_is_back_and_the_counters_go_on()
    {
        JsonNode before = null!;
        await RunAsync(Shop, async mes =>
        {
            await mes.SendAsync("plant", Plant);
            await mes.SendAsync("orders", $"[{Order("A", "\"revision\": 5, \"tags\": { \"n\": 1 }")}, {Order("B")}]");
            await mes.SendAsync("events", Finished("B"));
            await mes.SendAsync(
                "events",
                """{ "type": "machine-down", "machine": "slow", "at": "2027-03-22", "until": "2027-03-22T07:00" }""");
            before = await mes.SummaryAsync(await mes.SendAsync("orders", "{"));
        });

        await RunAsync(Shop, async mes =>
        {
            var receipt = await mes.SendAsync("orders", $"[{Order("A", "\"revision\": 4")}, {Order("B")}]");
            var summary = await mes.SummaryAsync(await mes.SendAsync("orders", Order("X", "\"cancelled\": true")));
            var operation = Assert.Single(mes.Operations(summary));

            Assert.Equal(("stale duplicate", 6), (Statuses(receipt), (int)receipt["sequence"]!));
            Assert.True((int)(await mes.FirstAsync("schedules")).Json["version"]! > (int)before["version"]!);
            Assert.Equal(("2027-03-22T07:07:00+00:00", 1), ((string?)operation["end"], (int)operation["tags"]!["n"]!));
        });
    }

    [Fact]
    public async Task The_preference_and_the_pick_are_back()
    {
        await RunAsync(Shop, async mes =>
        {
            await mes.SendAsync("preference", Cheapest);
            var summary = await mes.SummaryAsync(await mes.SendAsync("orders", Order("A")), Has(2));
            await mes.SendAsync("selection", $$"""{ "version": {{summary["version"]}}, "rank": 2 }""");
        });

        for (var life = 0; life < 2; life++)
        {
            await RunAsync(Shop, async mes =>
            {
                var summary = (await mes.FirstAsync("schedules", "\"rank\":2")).Json;
                Assert.Equal(("[60,10]", 2), (Values(summary, 1), (int)summary["inForce"]!));
            });
        }
    }

    [Fact]
    public async Task The_last_plan_is_back_and_holds_the_freeze_window()
    {
        var frozen = Shop with { FreezeMinutes = 30, Preference = new LexicographicPreference("cost", "makespan") };
        await RunAsync(frozen, async mes => await mes.SummaryAsync(await mes.SendAsync("orders", Order("A")), Has(2)));

        await RunAsync(
            frozen with { Preference = new LexicographicPreference("makespan", "cost") },
            async mes => Assert.Equal("[60,10]", Values((await mes.FirstAsync("schedules")).Json, 1)));
    }

    [Fact]
    public async Task Orders_that_a_changed_plant_file_no_longer_fits_are_kept_and_listed()
    {
        var changed =
            Shop with { Plant = Shop.Plant with { Products = [Shop.Plant.Products[0] with { Id = "gear" }] } };
        await RunAsync(Shop, async mes =>
        {
            await mes.SendAsync("orders", $"[{Order("A")}, {Order("B")}]");
            await mes.SendAsync("events", Finished("B"));
        });

        for (var life = 0; life < 2; life++)
        {
            await RunAsync(changed, async mes =>
            {
                var left = Assert.Single((await mes.FirstAsync("schedules")).Json["unscheduled"]!.AsArray())!;
                Assert.Equal("A", (string?)left["order"]);
                Assert.Contains("no longer fits", (string?)left["reason"]);
            });
        }

        await RunAsync(Shop, async mes =>
            Assert.Equal(["A", "C"], await mes.PlannedAsync(await mes.SendAsync("orders", Order("C")))));
    }

    [Fact]
    public async Task Of_the_plant_files_orders_only_new_and_changed_ones_count_at_a_restart()
    {
        Order[] orders = [new("A", "part"), new("B", "part")];
        await RunAsync(Shop with { Orders = [.. orders] }, mes => mes.SendAsync(
            "orders", $"[{Order("A", "\"cancelled\": true")}, {Order("B", "\"cancelled\": true")}]"));

        await RunAsync(
            Shop with { Orders = [orders[0], orders[1] with { Quantity = 2 }, new("C", "part")] },
            async mes =>
                Assert.Equal(["B", "C", "D"], await mes.PlannedAsync(await mes.SendAsync("orders", Order("D")))));
    }

    [Fact]
    public async Task A_stored_preference_gives_way_once_its_objective_has_gone()
    {
        await RunAsync(Shop, mes => mes.SendAsync("preference", Cheapest));

        await RunAsync(Shop with { Objectives = [Objective.Makespan] }, async mes =>
            Assert.Equal("[30]", Values(await mes.SummaryAsync(await mes.SendAsync("orders", Order("A"))), 1)));
    }

    public void Dispose() => _data.Dispose();

    private static Func<JsonNode, bool> Has(int solutions) =>
        summary => summary["solutions"]!.AsArray().Count == solutions;

    private static string Values(JsonNode summary, int rank) =>
        summary["solutions"]![rank - 1]!["values"]!.ToJsonString();

    private async Task RunAsync(Problem problem, Func<Client, Task> use)
    {
        await using var service = await StartAsync(options =>
            (options.Problem, options.DataFolder) = (problem, _data.Path));
        using var mes = await service.ConnectAsync();
        await use(mes);
    }
}
