using System.Threading.Channels;
using Moo.Integration.Monitoring;
using Moo.Integration.Planning;

namespace Moo.Integration.Mqtt;

/// <summary>What the retained topics should say, across connections. Only the newest counts.</summary>
internal sealed class Bulletin
{
    private readonly Channel<bool> _hasNews =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    private readonly Watch _watch;
    private volatile Edition? _newest;

    public Bulletin(Watch watch)
    {
        _watch = watch;
        watch.Changed += Remind;
    }

    public Edition? Newest => _newest;

    /// <summary>What <c>status</c> lists. Trouble with the broker is over once the broker can hear of it.</summary>
    public ImmutableArray<Trouble> Troubles => [.. _watch.Troubles.Where(trouble => trouble.Part != Part.Broker)];

    public void Post(Edition edition)
    {
        _newest = edition;
        Remind();
    }

    /// <summary>Has it looked at again.</summary>
    public void Remind() => _hasNews.Writer.TryWrite(true);

    public async Task WaitForNewsAsync(CancellationToken cancellation) =>
        await _hasNews.Reader.ReadAsync(cancellation).ConfigureAwait(false);
}
