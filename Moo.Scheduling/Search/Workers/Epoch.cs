namespace Moo.Scheduling.Search.Workers;

/// <summary>The stretch that workers run between two exchanges. It starts short, for a quick first result.</summary>
/// <param name="problemSize">A larger problem has longer epochs, as its finds take longer to merge.</param>
/// <param name="clock">
/// What ends it, so that no worker waits for a slower one. With none, work ends it, so that runs repeat.
/// </param>
internal sealed class Epoch(int problemSize, TimeProvider? clock)
{
    private const long Shortest = 20_000;
    private const long Longest = 10_000_000;
    private const long WorkBetweenLooks = 100_000;

    /// <summary>All ranks must end together, so this is fixed and not measured.</summary>
    private const double NanosecondsPerWork = 2;

    private long _length;
    private long _began;

    /// <summary>The lengths of all epochs so far, in work.</summary>
    public long End { get; private set; }

    public void Begin()
    {
        _length = Math.Clamp(End / 8, Shortest + (10L * problemSize), Longest + (100L * problemSize));
        (End, _began) = (End + _length, clock?.GetTimestamp() ?? 0);
    }

    /// <param name="work">All that a worker has done.</param>
    public bool IsOver(long work) =>
        clock is null ? work >= End : clock.GetElapsedTime(_began).TotalNanoseconds >= _length * NanosecondsPerWork;

    /// <summary>The work at which a worker should ask again.</summary>
    public long NextLook(long work) => work + Math.Min(WorkBetweenLooks, clock is null ? End - work : _length);
}
