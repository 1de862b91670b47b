using Moo.Scheduling.Mpi.Links;
using Moo.Scheduling.Mpi.Rounds;
using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Mpi.Solving;

/// <summary>One solve's life on one rank. If it is cancelled or fails here, it stops on every rank at once.</summary>
internal sealed class JointSolve : IAsyncDisposable
{
    private readonly ILink _link;
    private readonly Conference _conference;
    private readonly int _number;
    private readonly CancellationTokenSource _stop;
    private readonly CancellationTokenRegistration _alerting;
    private bool _hasFailed;

    public JointSolve(ILink link, Conference conference, int number, CancellationToken cancellation)
    {
        (_link, _conference, _number) = (link, conference, number);
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _alerting = cancellation.Register(Interrupt);

        // What waits on the token must not go on in the thread that listens to the link.
        link.Alarm.Watch(number, () => _ = _stop.CancelAsync());
    }

    /// <summary>Cancelled when any rank wants the solve to stop.</summary>
    public CancellationToken Stop => _stop.Token;

    /// <summary>Tells the other ranks to stop, without waiting for the end of an epoch.</summary>
    public void Interrupt() => _link.Alert(_number);

    /// <summary>Runs a part of the solve. If it throws, so does the solve on every other rank.</summary>
    public async Task<T> RunAsync<T>(Func<Task<T>> part)
    {
        try
        {
            return await part().ConfigureAwait(false);
        }
        catch (Exception failure)
        {
            _hasFailed = true;
            if (_conference.IsNews(failure))
            {
                Interrupt();
                await OwnThread.Run(() => _conference.Announce(failure)).ConfigureAwait(false);
            }

            throw;
        }
    }

    /// <summary>Waits for rank 0, which may go on alone for long after the search, to prove and to rank.</summary>
    public async ValueTask DisposeAsync()
    {
        try
        {
            if (!_hasFailed)
            {
                await OwnThread.Run(() => _conference.Exchange(Topic.EndOfSolve)).ConfigureAwait(false);
            }
        }
        finally
        {
            _link.Alarm.Unwatch();
            await _alerting.DisposeAsync().ConfigureAwait(false);
            _stop.Dispose();
        }
    }
}
