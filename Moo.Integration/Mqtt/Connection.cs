using Moo.Integration.Intake;
using Moo.Integration.Messages;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace Moo.Integration.Mqtt;

/// <summary>
/// One connection to a broker, from its start to its end: messages come in, and the outbox is emptied.
/// </summary>
internal sealed class Connection : IDisposable
{
    private const MqttQualityOfServiceLevel AtLeastOnce = MqttQualityOfServiceLevel.AtLeastOnce;

    // The client applies no timeout of its own once it is given a token.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan PatienceWhenLeaving = TimeSpan.FromSeconds(2);

    private readonly IMqttClient _client = new MqttClientFactory().CreateMqttClient();
    private readonly TaskCompletionSource _lost = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CancellationTokenSource _ending = new();
    private readonly Session _session;
    private readonly Topics _topics;
    private readonly Desk _desk;
    private readonly Outbox _outbox;
    private readonly ScheduleBoard _board;

    public Connection(Session session, Topics topics, Desk desk, Outbox outbox)
    {
        (_session, _topics, _desk, _outbox) = (session, topics, desk, outbox);
        _board = new(topics, (topic, payload) => PublishAsync(topic, payload, retain: true, _ending.Token));
        _client.ApplicationMessageReceivedAsync += received => Receive(received.ApplicationMessage);
    }

    /// <summary>Serves until it is stopped, and throws if the connection fails.</summary>
    public async Task RunAsync(Action onOnline, CancellationToken stopping)
    {
        await OpenAsync(stopping).ConfigureAwait(false);
        onOnline();
        Task[] sending =
        [
            _outbox.SendReceiptsAsync(
                receipt => PublishAsync(_topics.Receipts, Payloads.Receipt(receipt), retain: false, _ending.Token),
                _ending.Token),
            _outbox.SendEditionsAsync(_board.ShowAsync, _ending.Token),
        ];
        var first = await Task.WhenAny([.. sending, _lost.Task.WaitAsync(stopping)]).ConfigureAwait(false);
        await _ending.CancelAsync().ConfigureAwait(false);
        await Task.WhenAll(sending).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await (stopping.IsCancellationRequested ? LeaveAsync() : first).ConfigureAwait(false);
    }

    public void Dispose()
    {
        _client.Dispose();
        _ending.Dispose();
    }

    private async Task OpenAsync(CancellationToken stopping)
    {
        using var limit = Limited(Patience, stopping);
        await ConnectAsync(limit.Token).ConfigureAwait(false);
        _client.DisconnectedAsync += ended =>
            Task.FromResult(_lost.TrySetException(new IOException($"It ended ({ended.Reason})")));

        // A short subscription brings what an earlier run left, which tells the topics to clear.
        string[] leftovers = [_topics.Schedules, .. _topics.Unlisted];
        foreach (var filter in leftovers)
        {
            await _client.SubscribeAsync(filter, cancellationToken: limit.Token).ConfigureAwait(false);
        }

        foreach (var topic in Desk.Topics.Select(_topics.Of))
        {
            var answer = await _client.SubscribeAsync(topic, AtLeastOnce, limit.Token).ConfigureAwait(false);
            Require(
                answer.Items.All(item => item.ResultCode <= MqttClientSubscribeResultCode.GrantedQoS2),
                $"subscribing to {topic}");
        }

        await _client.UnsubscribeAsync(new MqttClientUnsubscribeOptions { TopicFilters = [.. leftovers] }, limit.Token)
            .ConfigureAwait(false);
        await PublishAsync(_topics.Status, Payloads.Status("online"), retain: true, limit.Token).ConfigureAwait(false);
    }

    /// <summary>
    /// Tries MQTT 5 first. Under 3.1.1 Mosquitto has only twenty messages in flight, and drops what then does not fit
    /// its queue. An older broker may refuse version 5 with a code, or just hang up.
    /// </summary>
    private async Task ConnectAsync(CancellationToken cancellation)
    {
        try
        {
            await ConnectAsync(MqttProtocolVersion.V500, cancellation).ConfigureAwait(false);
        }
        catch (Exception) when (!cancellation.IsCancellationRequested)
        {
            await ConnectAsync(MqttProtocolVersion.V311, cancellation).ConfigureAwait(false);
        }
    }

    private async Task ConnectAsync(MqttProtocolVersion version, CancellationToken cancellation)
    {
        var options = BrokerAddress.ClientOptions(_session.Address)
            .WithProtocolVersion(version)
            .WithReceiveMaximum(version == MqttProtocolVersion.V500 ? ushort.MaxValue : default)
            .WithClientId(_session.ClientId)
            .WithWillTopic(_topics.Status)
            .WithWillPayload(Payloads.Status("offline"))
            .WithWillQualityOfServiceLevel(AtLeastOnce)
            .WithWillRetain();
        var answer = await _client.ConnectAsync(options.Build(), cancellation).ConfigureAwait(false);
        Require(answer.ResultCode == MqttClientConnectResultCode.Success, $"the connection ({answer.ResultCode})");
    }

    private Task Receive(MqttApplicationMessage message)
    {
        if (message.Topic == _topics.Schedules)
        {
            _board.NoteRetained(message.Payload);
            _outbox.Remind();
        }
        else if (_topics.IsUnlisted(message.Topic))
        {
            _board.NoteRetained(message.Topic);
            _outbox.Remind();
        }
        else if (_session.IsNews(message))
        {
            _outbox.Post(_desk.Receive(message.Topic[(message.Topic.LastIndexOf('/') + 1)..], message.Payload));
        }

        return Task.CompletedTask;
    }

    // A clean disconnection cancels the last will, so the status must be said.
    private async Task LeaveAsync()
    {
        using var limit = Limited(PatienceWhenLeaving, CancellationToken.None);
        await PublishAsync(_topics.Status, Payloads.Status("offline"), retain: true, limit.Token).ConfigureAwait(false);
        await _client.DisconnectAsync(new MqttClientDisconnectOptions(), limit.Token).ConfigureAwait(false);
    }

    private async Task PublishAsync(string topic, byte[] payload, bool retain, CancellationToken cancellation)
    {
        using var limit = Limited(Patience, cancellation);
        var answer = await _client.PublishBinaryAsync(topic, payload, AtLeastOnce, retain, limit.Token)
            .ConfigureAwait(false);
        Require(answer.IsSuccess, $"a message to {topic} ({answer.ReasonCode})");
    }

    private static CancellationTokenSource Limited(TimeSpan time, CancellationToken cancellation)
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        source.CancelAfter(time);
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
