using System.Buffers;
using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Moo.Integration;
using MQTTnet;
using MQTTnet.Protocol;

namespace Moo.Benchmarks.Service;

/// <summary>The service on its embedded broker and a new data folder, and an MES that hears all it says.</summary>
internal sealed class Rig : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly DirectoryInfo _data = Directory.CreateTempSubdirectory("moo-benchmark-");
    private readonly IMqttClient _mes = new MqttClientFactory().CreateMqttClient();
    private readonly ConcurrentDictionary<string, byte[]> _retained = [];
    private readonly SemaphoreSlim _news = new(0);
    private readonly IHost _host;
    private volatile Plan? _plan;
    private long _sent;
    private long _receipts;

    private Rig(Action<MooServiceOptions> configure, TimeProvider clock)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton(clock).AddMooService(configure).AddMooService(options =>
            (options.MqttPort, options.DataFolder, options.TopicRoot) = (0, _data.FullName, "moo"));
        _host = builder.Build();
        _mes.ApplicationMessageReceivedAsync += received => Hear(received.ApplicationMessage);
    }

    public int Refusals { get; private set; }

    public int Summaries { get; private set; }

    public long StoreBytes => _data.GetFiles("moo.db").Single().Length;

    public static async Task<Rig> StartAsync(Action<MooServiceOptions> configure, TimeProvider? clock = null)
    {
        var rig = new Rig(configure, clock ?? TimeProvider.System);
        await rig._host.StartAsync();
        var broker = await rig._host.Services.GetRequiredService<IMooService>().Online;
        var options = new MqttClientOptionsBuilder().WithTcpServer(broker.Host, broker.Port).Build();
        ((MqttClientTcpOptions)options.ChannelOptions).BufferSize = 1 << 20;
        await rig._mes.ConnectAsync(options);
        await rig._mes.SubscribeAsync("moo/#", MqttQualityOfServiceLevel.AtLeastOnce);
        await rig.PlannedAsync();
        return rig;
    }

    public Task SendAsync(string topic, object content)
    {
        Interlocked.Increment(ref _sent);
        return _mes.PublishBinaryAsync(
            $"moo/{topic}", JsonSerializer.SerializeToUtf8Bytes(content), MqttQualityOfServiceLevel.AtLeastOnce);
    }

    public Task ReceiptsAsync() => UntilAsync(() => Interlocked.Read(ref _receipts) == _sent);

    /// <summary>Waits for a plan that includes every message so far.</summary>
    public async Task<Plan> PlannedAsync()
    {
        await UntilAsync(() => _plan?.Sequence >= _sent);
        return _plan!;
    }

    public async ValueTask DisposeAsync()
    {
        _mes.Dispose();
        await _host.StopAsync();
        _host.Dispose();
        _data.Delete(recursive: true);
    }

    private async Task UntilAsync(Func<bool> holds)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!holds())
        {
            await _news.WaitAsync(patience.Token);
        }
    }

    private Task Hear(MqttApplicationMessage message)
    {
        if (message.Topic == "moo/receipts")
        {
            Refusals += message.Payload.ToArray().AsSpan().Count("\"rejected\""u8);
            Interlocked.Increment(ref _receipts);
        }
        else if (message.Topic == "moo/schedules")
        {
            var summary = JsonElement.Parse(message.Payload.ToArray());
            var pages = Enumerable.Range(1, summary.GetProperty("solutions")[0].GetProperty("pages").GetInt32())
                .Select(page => _retained[page == 1 ? "moo/schedules/1" : $"moo/schedules/1/{page}"]);
            (_plan, Summaries) = (new(summary.GetProperty("sequence").GetInt64(), [.. pages]), Summaries + 1);
        }
        else if (message.Topic.StartsWith("moo/schedules/1", StringComparison.Ordinal))
        {
            _retained[message.Topic] = message.Payload.ToArray();
        }

        _news.Release();
        return Task.CompletedTask;
    }
}
