using Moo.Scheduling;

namespace Moo.Integration.Planning;

/// <summary>The clock that plans are made by.</summary>
/// <param name="time">The running clock.</param>
/// <param name="stopped">The time at which it stands still instead, if it does.</param>
internal sealed class ServiceClock(TimeProvider time, DateTimeOffset? stopped)
{
    /// <summary>It looks this often, in case the clock is set or the host sleeps.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);

    /// <summary>When a plan that is made now begins.</summary>
    public DateTimeOffset Now() => stopped ?? Minutes.NextWhole(time.GetUtcNow());

    public bool HasPassed(DateTimeOffset moment) => Now() > moment;

    /// <summary>Ends when a moment has passed.</summary>
    public async Task WaitAsync(DateTimeOffset moment, CancellationToken cancellation)
    {
        while (!HasPassed(moment))
        {
            await NapAsync(moment, cancellation).ConfigureAwait(false);
        }
    }

    private Task NapAsync(DateTimeOffset moment, CancellationToken cancellation)
    {
        var left = moment - time.GetUtcNow();
        var wait = left < LongestWait
            ? TimeSpan.FromMilliseconds(Math.Max(0, left.TotalMilliseconds) + 1)
            : LongestWait;
        var delay = Task.Delay(stopped is null ? wait : Timeout.InfiniteTimeSpan, time, cancellation);

        // A clock that is moved by hand may have jumped before the timer was set, and would not fire it.
        return HasPassed(moment) ? Task.CompletedTask : delay;
    }
}
