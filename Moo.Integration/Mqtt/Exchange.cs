using Moo.Integration.Messages;

namespace Moo.Integration.Mqtt;

/// <summary>Everything that a plant's service says over one connection, from <c>online</c> to <c>offline</c>.</summary>
internal sealed class Exchange(Office office)
{
    private static readonly TimeSpan LastWords = TimeSpan.FromSeconds(3);

    public Replies Replies { get; } = new(office);

    public ScheduleBoard Board { get; } = new(office.Topics, office.B2mml);

    /// <summary>Serves until it is stopped, and then sends the receipts that it owes. It throws on a failure.</summary>
    /// <param name="outgoing">The way to the broker.</param>
    /// <param name="online">Called once the status says so.</param>
    /// <param name="lost">Fails when the connection does.</param>
    /// <param name="stopping">The host's.</param>
    public async Task RunAsync(Outgoing outgoing, Action online, Task lost, CancellationToken stopping)
    {
        using var ending = new CancellationTokenSource();
        var replying = Replies.SendAsync(outgoing, ending.Token);
        var showing = ShowAsync(outgoing, online, ending.Token);
        var first = await Task.WhenAny(replying, showing, lost.WaitAsync(stopping)).ConfigureAwait(false);
        Replies.Close();
        await replying.WaitAsync(stopping.IsCancellationRequested ? LastWords : TimeSpan.Zero, CancellationToken.None)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await ending.CancelAsync().ConfigureAwait(false);
        await Task.WhenAll(replying, showing).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await (stopping.IsCancellationRequested ? LeaveAsync(outgoing) : lost.IsFaulted ? lost : first)
            .ConfigureAwait(false);
    }

    private async Task ShowAsync(Outgoing outgoing, Action online, CancellationToken cancellation)
    {
        byte[]? said = null;
        while (true)
        {
            if (Payloads.Online(office.Bulletin.Troubles) is var status && !status.SequenceEqual(said))
            {
                await outgoing.RetainAsync([(office.Topics.Status, status)], cancellation).ConfigureAwait(false);
                if (Interlocked.Exchange(ref said, status) is null)
                {
                    online();
                }
            }

            if (office.Bulletin.Newest is { } edition)
            {
                await Board.ShowAsync(edition, outgoing, cancellation).ConfigureAwait(false);
            }

            await office.Bulletin.WaitForNewsAsync(cancellation).ConfigureAwait(false);
        }
    }

    // A clean disconnection cancels the last will, so the status must be said.
    private async Task LeaveAsync(Outgoing outgoing)
    {
        using var limit = new CancellationTokenSource(LastWords);
        await outgoing.RetainAsync([(office.Topics.Status, Payloads.Offline)], limit.Token).ConfigureAwait(false);
    }
}
