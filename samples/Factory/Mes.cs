using System.Text.Json;
using System.Threading.Channels;
using MQTTnet;
using MQTTnet.Protocol;

namespace Factory;

/// <summary>An ordinary MQTT client, as a manufacturing execution system would have.</summary>
internal sealed class Mes(IMqttClient client, string root) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(1);

    private readonly Channel<Receipt> _receipts = Channel.CreateUnbounded<Receipt>();
    private readonly Channel<Plan> _plans = Channel.CreateUnbounded<Plan>();
    private readonly List<Page> _pages = [];
    private readonly List<Outlook> _outlook = [];

    public static async Task<Mes> ConnectAsync(Uri broker, string root)
    {
        var client = new MqttClientFactory().CreateMqttClient();
        var mes = new Mes(client, root);
        client.ApplicationMessageReceivedAsync += received => mes.Receive(received.ApplicationMessage);
        await client.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer(broker.Host, broker.Port).Build());
        await client.SubscribeAsync($"{root}/#", MqttQualityOfServiceLevel.AtLeastOnce);
        return mes;
    }

    public async Task<Receipt> SendAsync(string topic, string json)
    {
        await client.PublishStringAsync($"{root}/{topic}", json, MqttQualityOfServiceLevel.AtLeastOnce);
        return await _receipts.Reader.ReadAsync().AsTask().WaitAsync(Patience);
    }

    /// <summary>Waits for a plan that includes a message, and then for as long as better ones keep coming.</summary>
    public async Task<Plan> AwaitPlanAsync(Receipt receipt)
    {
        Plan? plan = null;
        while (true)
        {
            var includesIt = plan?.Summary.Sequence >= receipt.Sequence;
            using var wait = new CancellationTokenSource(includesIt ? Quiet : Patience);
            try
            {
                plan = await _plans.Reader.ReadAsync(wait.Token);
            }
            catch (OperationCanceledException) when (includesIt)
            {
                return plan!;
            }
        }
    }

    public void Dispose() => client.Dispose();

    private Task Receive(MqttApplicationMessage message)
    {
        switch (message.Topic[(root.Length + 1)..].Split('/'))
        {
            case ["receipts"]:
                _receipts.Writer.TryWrite(Read<Receipt>(message));
                break;

            // An empty page is one that has been cleared.
            case ["schedules", "1", ..] when !message.Payload.IsEmpty:
                _pages.Add(Read<Page>(message));
                break;

            case ["outlook", ..] when !message.Payload.IsEmpty:
                _outlook.Add(Read<Outlook>(message));
                break;

            // A summary is sent after its pages.
            case ["schedules"]:
                var summary = Read<Summary>(message);
                _pages.RemoveAll(page => page.Version < summary.Version);
                _outlook.RemoveAll(page => page.Version < summary.Version);
                _plans.Writer.TryWrite(new(
                    summary,
                    [.. _pages.SelectMany(page => page.Operations)],
                    [.. _outlook.SelectMany(page => page.Orders)]));
                break;
        }

        return Task.CompletedTask;
    }

    private static T Read<T>(MqttApplicationMessage message) =>
        JsonSerializer.Deserialize<T>(message.ConvertPayloadToString(), JsonSerializerOptions.Web)!;
}
