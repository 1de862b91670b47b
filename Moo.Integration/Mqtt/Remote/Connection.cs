using Moo.Integration.Intake;
using Moo.Integration.Monitoring;
using MQTTnet;
using MQTTnet.Protocol;

namespace Moo.Integration.Mqtt.Remote;

/// <summary>One connection to the plant's broker, from its start to its end.</summary>
/// <remarks>
/// A message is acknowledged after its handler has returned. That is safe only since this client never connects again:
/// on a later connection, the same packet id could be another message's.
/// </remarks>
internal sealed class Connection : IDisposable
{
    // Mosquitto takes twenty at a time. Under 3.1.1, a broker does not say.
    private const int MostInFlight = 20;
    private const long MostHeldBytes = 128 << 20;

    // The client applies no timeout of its own once it is given a token.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly TaskCompletionSource _lost = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly IMqttClient _client;
    private readonly Office _office;
    private readonly Exchange _exchange;
    private long _heldBytes;
    private int _window = MostInFlight;

    public Connection(Office office)
    {
        (_office, _exchange) = (office, new(office));
        _client = new MqttClientFactory().CreateMqttClient(new GatedAdapters(office.MaxPayloadBytes));
        _client.ApplicationMessageReceivedAsync += ReceiveAsync;
        _client.DisconnectedAsync += ended => Task.FromResult(_lost.TrySetException(new IOException(
            ended.Reason == default ? "The broker hung up" : $"It ended ({ended.Reason})")));
    }

    public async Task OpenAsync(MqttClientOptions options, CancellationToken stopping)
    {
        using var limit = Limited(stopping);
        var answer = await _client.ConnectAsync(options, limit.Token).ConfigureAwait(false);
        Require(answer.ResultCode == MqttClientConnectResultCode.Success, $"the connection ({answer.ResultCode})");
        _window = answer.ReceiveMaximum is > 0 and < MostInFlight and var fewer ? (int)fewer : MostInFlight;
    }

    /// <summary>Serves until it is stopped, and throws if the connection fails.</summary>
    public async Task RunAsync(Action online, CancellationToken stopping)
    {
        await SubscribeAsync(stopping).ConfigureAwait(false);
        using var outgoing = new Outgoing(PublishAsync, _window);
        await _exchange.RunAsync(outgoing, online, _lost.Task, stopping).ConfigureAwait(false);
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(2));
        await _client.DisconnectAsync(new MqttClientDisconnectOptions(), limit.Token).ConfigureAwait(false);
    }

    public void Dispose()
    {
        _exchange.Replies.Close();
        _client.Dispose();
    }

    private async Task SubscribeAsync(CancellationToken stopping)
    {
        // A short subscription brings what an earlier run left, which tells the topics to clear.
        using var limit = Limited(stopping);
        string[] leftovers = [_office.Topics.Schedules, .. _office.Topics.Unlisted];
        foreach (var filter in leftovers)
        {
            await _client.SubscribeAsync(filter, cancellationToken: limit.Token).ConfigureAwait(false);
        }

        foreach (var topic in Desk.Topics.Select(_office.Topics.Of))
        {
            var answer = await _client.SubscribeAsync(topic, MqttQualityOfServiceLevel.AtLeastOnce, limit.Token)
                .ConfigureAwait(false);
            Require(
                answer.Items.All(item => item.ResultCode <= MqttClientSubscribeResultCode.GrantedQoS2),
                $"subscribing to {topic}");
        }

        await _client.UnsubscribeAsync(new MqttClientUnsubscribeOptions { TopicFilters = [.. leftovers] }, limit.Token)
            .ConfigureAwait(false);
    }

    private async Task ReceiveAsync(MqttApplicationMessageReceivedEventArgs received)
    {
        var message = received.ApplicationMessage;
        if (_office.Topics.IsOutput(message.Topic))
        {
            _exchange.Board.NoteRetained(message.Topic, message.Payload);
            _office.Bulletin.Remind();
            return;
        }

        received.AutoAcknowledge = false;
        await TakeAsync(received).ConfigureAwait(false);
    }

    /// <summary>
    /// The client goes on reading into memory, however long this takes. So if the store is stuck, it hangs up, and the
    /// messages wait at the broker.
    /// </summary>
    private async Task TakeAsync(MqttApplicationMessageReceivedEventArgs received)
    {
        var message = received.ApplicationMessage;
        var isPilingUp = Interlocked.Add(ref _heldBytes, message.Payload.Length) > MostHeldBytes
            && _office.Watch.IsFailing(Part.Storage);
        using var limit = Limited(CancellationToken.None);
        var taking = isPilingUp
            ? Task.FromResult(false)
            : _exchange.Replies.TakeAsync(message, isReplay: message.Retain, AcknowledgeAsync, limit.Token);
        await ((Task)taking).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (isPilingUp || limit.IsCancellationRequested)
        {
            // No later message may overtake this one.
            _lost.TrySetException(new IOException("Too many messages were waiting for the store"));
            _exchange.Replies.Close();
        }

        Task AcknowledgeAsync()
        {
            Interlocked.Add(ref _heldBytes, -message.Payload.Length);
            return received.AcknowledgeAsync(CancellationToken.None);
        }
    }

    private async Task PublishAsync(MqttApplicationMessage message, CancellationToken cancellation)
    {
        using var limit = Limited(cancellation);
        var answer = await _client.PublishAsync(message, limit.Token).ConfigureAwait(false);
        Require(answer.IsSuccess, $"a message to {message.Topic} ({answer.ReasonCode})");
    }

    private static CancellationTokenSource Limited(CancellationToken cancellation)
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        source.CancelAfter(Patience);
        return source;
    }

    // The client reports a refusal in its answer, and does not throw.
    private static void Require(bool granted, string what)
    {
        if (!granted)
        {
            throw new IOException($"The broker refused {what}");
        }
    }
}
