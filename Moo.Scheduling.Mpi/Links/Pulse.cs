using System.Diagnostics;

namespace Moo.Scheduling.Mpi.Links;

/// <summary>
/// Ends the job if a rank freezes or its host is cut off, which MPICH would wait out for ever. Each rank sends beats to
/// the next, whatever its workers are doing.
/// </summary>
/// <remarks>It counts ticks and reads no clock, so that a job that is suspended as a whole can go on.</remarks>
internal sealed class Pulse(Post post, Ring ring, Silence silence)
{
    public static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(25);

    private const int TicksBetweenBeats = 10;
    private const int ExitCode = 3;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private long _ticks;
    private long _lastHeard;

    /// <summary>Does one tick's work.</summary>
    public void Keep()
    {
        if (ring.Size == 1)
        {
            return;
        }

        if (_ticks++ % TicksBetweenBeats == 0)
        {
            post.Send(ring.Ahead(1), Tag.Beat, BitConverter.GetBytes(ring.Rank));
        }

        post.IsSettled();
        while (post.Note(Tag.Beat) is not null)
        {
            _lastHeard = _ticks;
        }

        if (Tick * (_ticks - _lastHeard) > silence.Longest)
        {
            EndJob();
        }
    }

    // No exception could reach rank 0, if that is the silent one.
    private void EndJob()
    {
        Console.Error.WriteLine(silence.Explain($"Rank {ring.Ahead(-1)} has been silent"));

        // On a host that is cut off, aborting would wait for the launcher.
        using var fallback = new Timer(_ => Process.GetCurrentProcess().Kill(), null, Grace, Timeout.InfiniteTimeSpan);
        post.Abort(ExitCode);
    }
}
