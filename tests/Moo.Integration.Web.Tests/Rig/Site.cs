using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Moo.Scheduling;

namespace Moo.Integration.Web.Tests;

/// <summary>
/// An app with the page under <c>/planner</c>, for <see cref="Service.Shop"/>. With three orders, its front is
/// (60 min, 110), (120 min, 70) and (180 min, 30): a part takes 60 minutes for 10, or 30 for 50.
/// </summary>
internal sealed class Site : IAsyncDisposable
{
    private readonly Folder _data = new();
    private WebApplication? _app;

    public static Problem ThreeOrders { get; } =
        Service.Shop with { Orders = [new("A", "part"), new("B", "part"), new("C", "part")] };

    public Problem Problem { get; init; } = ThreeOrders;

    public Action<MooServiceOptions>? Options { get; init; }

    public Action<IServiceCollection>? Services { get; init; }

    public Action<WebApplication> Map { get; init; } = app => app.MapMoo("/planner");

    public Uri Address { get; private set; } = new("http://127.0.0.1:0/planner/");

    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });

    /// <summary>Starts it, or starts it again at the same address and on the same data.</summary>
    public async Task<Site> StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls(Address.GetLeftPart(UriPartial.Authority));
        builder.Services.AddRouting().AddMooService(options =>
        {
            Service.Usual(options, _data);
            options.Problem = Problem;
            Options?.Invoke(options);
        });
        Services?.Invoke(builder.Services);
        Map(_app = builder.Build());
        await _app.StartAsync();
        Address = new(new(_app.Urls.Single()), "/planner/");
        return this;
    }

    public async Task StopAsync()
    {
        if (Interlocked.Exchange(ref _app, null) is { } app)
        {
            await app.StopAsync();
            await app.DisposeAsync();
        }
    }

    public async Task<Client> ConnectAsync() =>
        await Client.ConnectAsync(await _app!.Services.GetRequiredService<IMooService>().Online);

    public Uri Api(string route) => new(Address, $"api/{route}");

    public async Task<JsonNode> GetAsync(string route, HttpStatusCode expected = HttpStatusCode.OK) =>
        await ReadAsync(await Http.GetAsync(Api(route)), expected);

    public Task<JsonNode> PostAsync(string route, string body, HttpStatusCode expected = HttpStatusCode.OK) =>
        PostAsync(route, new StringContent(body), expected);

    public async Task<JsonNode> PostAsync(string route, object body, HttpStatusCode expected = HttpStatusCode.OK) =>
        await ReadAsync(await Http.PostAsync(Api(route), body as HttpContent ?? JsonContent.Create(body)), expected);

    /// <summary>The first summary that includes a message, and meets a condition.</summary>
    public async Task<JsonNode> SummaryAsync(JsonNode? receipt = null, Func<JsonNode, bool>? wanted = null)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        while (true)
        {
            var summary = JsonNode.Parse(await (await Http.GetAsync(Api("schedules"))).Content.ReadAsStringAsync())!;
            if ((long?)summary["sequence"] >= ((long?)receipt?["sequence"] ?? 0) && wanted?.Invoke(summary) != false)
            {
                return summary;
            }

            await Task.Delay(20, patience.Token);
        }
    }

    /// <summary>The first summary with the three trade-offs of <see cref="ThreeOrders"/>.</summary>
    public Task<JsonNode> WholeFrontAsync(JsonNode? receipt = null) =>
        SummaryAsync(receipt, summary => summary["front"]!.ToJsonString() == "[[60,110],[120,70],[180,30]]");

    public static int RankOf(JsonNode summary, double makespan) =>
        (int)summary["solutions"]!.AsArray().Single(solution => (double)solution!["values"]![0]! == makespan)!["rank"]!;

    public static string InForce(JsonNode summary) =>
        summary["solutions"]![(int)summary["inForce"]! - 1]!["values"]!.ToJsonString();

    public static string Errors(JsonNode answer) =>
        string.Join('\n', answer["errors"]!.AsArray().Select(error => $"{error!["path"]}: {error["message"]}"));

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        Http.Dispose();
        _data.Dispose();
    }

    private static async Task<JsonNode> ReadAsync(HttpResponseMessage response, HttpStatusCode expected)
    {
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == expected, $"{response.StatusCode}: {text}");
        return JsonNode.Parse(text)!;
    }
}
