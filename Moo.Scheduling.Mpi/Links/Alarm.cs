namespace Moo.Scheduling.Mpi.Links;

/// <summary>
/// Stops a solve in the middle of an epoch, which with slow evaluations may be long. Calls are numbered, so that an
/// alert that comes early is kept, and one that comes late stops no other.
/// </summary>
internal sealed class Alarm
{
    private readonly Lock _gate = new();
    private int _rungUpTo;
    private (int Call, Action Stop)? _watcher;

    /// <summary>Has a call stopped when the alarm rings for it, or at once if it has.</summary>
    public void Watch(int call, Action stop)
    {
        lock (_gate)
        {
            _watcher = (call, stop);
            Ring(_rungUpTo);
        }
    }

    public void Unwatch()
    {
        lock (_gate)
        {
            _watcher = null;
        }
    }

    public void Ring(int call)
    {
        lock (_gate)
        {
            _rungUpTo = Math.Max(_rungUpTo, call);
            if (_watcher is var (watched, stop) && watched <= _rungUpTo)
            {
                _watcher = null;
                stop();
            }
        }
    }
}
