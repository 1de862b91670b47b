using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Moo.Scheduling;

namespace Moo.Integration.Tests;

/// <summary>
/// The service in a Generic Host, for a shop in which a part takes 60 minutes and costs 10, or 30 and costs 50.
/// </summary>
internal sealed class Service(IHost host) : IAsyncDisposable
{
    public static DateTimeOffset Now { get; } = new(2027, 3, 22, 6, 0, 0, TimeSpan.Zero);

    public static Problem Shop { get; } = new(
        new Plant(
            "shop",
            [new("slow") { CostPerHour = 10 }, new("fast") { CostPerHour = 100 }],
            [new("part", new Step("make", new("slow", MinutesPerUnit: 60), new("fast", MinutesPerUnit: 30)))]),
        [])
    {
        Objectives = [Objective.Makespan, Objective.Cost],
    };

    public Task<Uri> Online =>
        host.Services.GetRequiredService<IMooService>().Online.WaitAsync(TimeSpan.FromSeconds(60));

    public static async Task<Service> StartAsync(
        Action<MooServiceOptions>? configure = null, TimeProvider? clock = null)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton(clock ?? TimeProvider.System).AddMooService(options =>
        {
            (options.Problem, options.MqttPort, options.Now) = (Shop, 0, Now);
            options.Solve = new() { Evaluations = 2000, Threads = 1 };
            configure?.Invoke(options);
        });
        var host = builder.Build();
        await host.StartAsync();
        return new(host);
    }

    public static string Order(object id, string more = "") => $$"""{ "id": "{{id}}", "product": "part", {{more}} }""";

    public static string Statuses(JsonNode receipt) =>
        string.Join(' ', receipt["items"]!.AsArray().Select(item => (string)item!["status"]!));

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        host.Dispose();
    }
}
