using System.Globalization;
using Moo.Preferences;

namespace Moo.Scheduling.Mpi.Links;

/// <summary>
/// Ends the job if a rank freezes or its host is cut off, which MPICH would wait out for ever. Each rank sends beats to
/// the next, whatever its workers are doing.
/// </summary>
/// <remarks>It counts ticks and reads no clock, so that a job that is suspended as a whole can go on.</remarks>
internal sealed class Pulse(Post post, TimeSpan longestSilence)
{
    public static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(25);

    private const string Setting = "MOO_MPI_SILENCE";
    private const int TicksBetweenBeats = 10;
    private const int ExitCode = 3;

    private long _ticks;
    private long _lastHeard;

    /// <exception cref="InvalidInputException">The setting is no number of seconds.</exception>
    public static TimeSpan LongestSilence() =>
        double.TryParse(Environment.GetEnvironmentVariable(Setting) ?? "30", CultureInfo.InvariantCulture, out var given)
        && given is >= 1 and <= 1e9
            ? TimeSpan.FromSeconds(given)
            : throw new InvalidInputException(new Fault(Setting, "Give a number of seconds from 1."));

    /// <summary>Does one tick's work.</summary>
    public void Keep()
    {
        if (post.Size == 1)
        {
            return;
        }

        if (_ticks++ % TicksBetweenBeats == 0)
        {
            post.Send((post.Rank + 1) % post.Size, Tag.Beat, BitConverter.GetBytes(post.Rank));
        }

        post.IsSettled();
        while (post.Note(Tag.Beat) is not null)
        {
            _lastHeard = _ticks;
        }

        if (Tick * (_ticks - _lastHeard) > longestSilence)
        {
            GiveUp();
        }
    }

    // No exception could reach rank 0, if that is the silent one.
    private void GiveUp()
    {
        Console.Error.WriteLine(FormattableString.Invariant(
            $"Rank {(post.Rank + post.Size - 1) % post.Size} has been silent for {longestSilence.TotalSeconds} s, ")
            + $"so the job ends. Check its host and the network, or allow more seconds in {Setting}.");
        post.Abort(ExitCode);
    }
}
