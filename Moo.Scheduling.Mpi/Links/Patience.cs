using System.Diagnostics;

namespace Moo.Scheduling.Mpi.Links;

internal static class Patience
{
    /// <summary>A rank's usual wait is a part of one epoch, and a sleep would add a tenth of an epoch to it.</summary>
    private static readonly TimeSpan Awake = TimeSpan.FromMilliseconds(25);

    private const int LongestNap = 10;

    /// <summary>Polls: at first without a pause, and then with naps that add a fiftieth to the wait.</summary>
    public static void Until(Func<bool> isDone)
    {
        var start = Stopwatch.GetTimestamp();
        while (!isDone())
        {
            if (Stopwatch.GetElapsedTime(start) is var waited && waited < Awake)
            {
                Thread.Yield();
            }
            else
            {
                Thread.Sleep((int)Math.Clamp(waited.TotalMilliseconds / 50, 1, LongestNap));
            }
        }
    }
}
