using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using Moo.Integration.Intake;
using Moo.Integration.Messages;
using MQTTnet;
using MQTTnet.Packets;

namespace Moo.Integration.Mqtt;

/// <summary>
/// Takes one connection's messages to the desk, and answers them in their order once they are stored. It does not wait
/// for the disk between them, so that many share a commit.
/// </summary>
internal sealed partial class Replies(Office office)
{
    private const int MostWaiting = 1000;

    private readonly ILogger _logger = office.Logger;
    private readonly Channel<Reply> _waiting = Channel.CreateBounded<Reply>(MostWaiting);

    /// <summary>Enters a message, as soon as there is room for its answer.</summary>
    /// <param name="message">The message, which is passed over if it is no input.</param>
    /// <param name="isReplay">Whether the broker has only kept it for whoever subscribes.</param>
    /// <param name="acknowledge">Tells the broker that it need not send it again.</param>
    /// <param name="cancellation">Ends the wait for room.</param>
    /// <returns>False if no more are taken, and so the message must not be acknowledged.</returns>
    public async Task<bool> TakeAsync(
        MqttApplicationMessage message, bool isReplay, Func<Task>? acknowledge, CancellationToken cancellation)
    {
        if (!await _waiting.Writer.WaitToWriteAsync(cancellation).ConfigureAwait(false))
        {
            return false;
        }

        var receipt = office.Topics.InputOf(message.Topic) is { } topic ? Enter(topic, message, isReplay) : null;
        var reply = new Reply(receipt, ResponseTopic(message), message.CorrelationData, message.Dup, acknowledge);
        var queued = _waiting.Writer.WriteAsync(reply, cancellation).AsTask();
        await queued.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return queued.IsCompletedSuccessfully;
    }

    /// <summary>Takes no more. Those that it has are still answered.</summary>
    public void Close() => _waiting.Writer.TryComplete();

    /// <summary>Answers until it is closed and has nothing left.</summary>
    public async Task SendAsync(Outgoing outgoing, CancellationToken cancellation)
    {
        while (await _waiting.Reader.WaitToReadAsync(cancellation).ConfigureAwait(false))
        {
            var arrivals = new List<Task>();
            while (arrivals.Count < MostWaiting && _waiting.Reader.TryRead(out var reply))
            {
                await (reply.Receipt?.Stored ?? Task.CompletedTask).WaitAsync(cancellation).ConfigureAwait(false);
                arrivals.Add(await AnswerAsync(reply, outgoing, cancellation).ConfigureAwait(false));
            }

            await Task.WhenAll(arrivals).ConfigureAwait(false);
        }
    }

    // A retained message comes again at each subscription, when it could undo what came after it.
    private Receipt? Enter(string topic, MqttApplicationMessage message, bool isReplay)
    {
        if (isReplay && office.Desk.HasHeardOn(topic))
        {
            LogPassedOver(message.Topic);
            return null;
        }

        return office.Desk.Receive(topic, message.Payload, TraceParent(message));
    }

    /// <summary>
    /// The receipt goes first, so that a message whose receipt is lost comes again. A repeat is acknowledged first, in
    /// case the broker hangs up over a receipt that it finds too large.
    /// </summary>
    private async Task<Task> AnswerAsync(Reply reply, Outgoing outgoing, CancellationToken cancellation)
    {
        await (reply.IsRepeat ? reply.AcknowledgeAsync() : Task.CompletedTask).ConfigureAwait(false);
        var arrival = Task.CompletedTask;
        if (reply.Receipt is not null && Payloads.Receipt(reply.Receipt) is var payload)
        {
            arrival = await StartAsync(office.Topics.Receipts, payload).ConfigureAwait(false);
            if (reply.ResponseTopic is { } topic)
            {
                var response = await StartAsync(topic, payload).ConfigureAwait(false);
                arrival = Task.WhenAll(arrival, ExcuseAsync(response));
            }
        }

        await (reply.IsRepeat ? Task.CompletedTask : reply.AcknowledgeAsync()).ConfigureAwait(false);
        return arrival;

        Task<Task> StartAsync(string topic, byte[] content)
        {
            var message = Outgoing.Message(topic, content, retain: false);
            message.CorrelationData = reply.Correlation;
            return outgoing.StartAsync(message, cancellation);
        }
    }

    // The sender chose the topic, and the service may have no right to it.
    private async Task ExcuseAsync(Task response)
    {
        try
        {
            await response.ConfigureAwait(false);
        }
        catch (IOException)
        {
            LogNoResponse(office.Topics.Receipts);
        }
    }

    private string? ResponseTopic(MqttApplicationMessage message) =>
        message.ResponseTopic is { } topic && Topics.CanPublishTo(topic) && !office.IsReserved(topic) ? topic : null;

    private static string? TraceParent(MqttApplicationMessage message) =>
        message.UserProperties?.Find(property => property.Name == "traceparent")?.ReadValueAsString();

    [LoggerMessage(LogLevel.Warning, "The broker refused a sender's response topic. The receipt is on {Topic}")]
    private partial void LogNoResponse(string topic);

    [LoggerMessage(
        LogLevel.Warning, "The retained message on {Topic} was passed over. If it has had no receipt, send it again")]
    private partial void LogPassedOver(string topic);

    private sealed record Reply(
        Receipt? Receipt, string? ResponseTopic, byte[]? Correlation, bool IsRepeat, Func<Task>? Acknowledge)
    {
        public Task AcknowledgeAsync() => Acknowledge?.Invoke() ?? Task.CompletedTask;
    }
}
