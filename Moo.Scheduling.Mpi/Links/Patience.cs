using System.Diagnostics;

namespace Moo.Scheduling.Mpi.Links;

internal static class Patience
{
    /// <summary>A rank's usual wait is a part of one epoch, and a sleep would add a tenth of an epoch to it.</summary>
    private static readonly TimeSpan Awake = TimeSpan.FromMilliseconds(25);

    private const int LongestNap = 10;

    public static void Until(Func<bool> isDone)
    {
        var start = Stopwatch.GetTimestamp();
        while (!isDone())
        {
            if (NapAfter(Stopwatch.GetElapsedTime(start)) is > 0 and var nap)
            {
                Thread.Sleep(nap);
            }
            else
            {
                Thread.Yield();
            }
        }
    }

    /// <summary>The milliseconds to sleep between polls: at first none, and then a fiftieth of the wait.</summary>
    public static int NapAfter(TimeSpan waited) =>
        waited < Awake ? 0 : (int)Math.Clamp(waited.TotalMilliseconds / 50, 1, LongestNap);
}
