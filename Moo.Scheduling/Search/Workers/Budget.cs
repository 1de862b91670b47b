namespace Moo.Scheduling.Search.Workers;

/// <summary>The limits of one solve. Its clock starts when it is made.</summary>
internal sealed class Budget(TimeSpan? timeLimit, long? evaluations, TimeProvider time, CancellationToken cancellation)
{
    public static readonly TimeSpan LongestWithoutLimit = TimeSpan.FromSeconds(10);

    private readonly long _start = time.GetTimestamp();

    public long? Evaluations { get; } = evaluations;

    /// <summary>Whether the search is to end when progress stops.</summary>
    public bool EndsWhenStalled { get; private init; } = timeLimit is null && evaluations is null;

    public TimeSpan Elapsed => Earlier + time.GetElapsedTime(_start);

    /// <summary>The share of the time that is used; zero if time is no limit.</summary>
    public double TimeUsed => SearchTime is { } limit ? Math.Min(1, Elapsed / limit) : 0;

    /// <summary>The reason to stop at once, if there is one.</summary>
    public StopReason Interruption =>
        cancellation.IsCancellationRequested ? StopReason.Cancelled
        : TimeUsed >= 1 ? StopReason.TimeLimit
        : StopReason.None;

    /// <summary>What remains of the time; null if time is no limit.</summary>
    public TimeSpan? Left => SearchTime * (1 - TimeUsed);

    private TimeSpan? SearchTime { get; init; } =
        ForSearch(timeLimit ?? (evaluations is null ? LongestWithoutLimit : null));

    /// <summary>The time that was used before it was made.</summary>
    private TimeSpan Earlier { get; init; }

    /// <summary>A budget that begins now, with the same clock and the same caller.</summary>
    public Budget Then(TimeSpan? limit, long? count, bool endsWhenStalled = false) =>
        new(limit, count, time, cancellation) { EndsWhenStalled = endsWhenStalled };

    /// <summary>Writes it for another process. Only durations go, so that hosts' clocks need not agree.</summary>
    public void Write(BinaryWriter writer)
    {
        writer.Write(Evaluations ?? -1);
        writer.Write(SearchTime?.Ticks ?? -1);
        writer.Write(Elapsed.Ticks);
        writer.Write(EndsWhenStalled);
    }

    /// <summary>The budget that another process wrote, with this one's clock and caller.</summary>
    public Budget Following(BinaryReader reader) =>
        new(null, reader.ReadInt64() is >= 0 and var count ? count : null, time, cancellation)
        {
            SearchTime = reader.ReadInt64() is >= 0 and var ticks ? new(ticks) : null,
            Earlier = new(reader.ReadInt64()),
            EndsWhenStalled = reader.ReadBoolean(),
        };

    /// <summary>Runs work that takes a token, which is cancelled when the search is to stop at once.</summary>
    public async Task<T> WatchAsync<T>(Func<CancellationToken, Task<T>> work)
    {
        // A timer reaches no further than about 49 days.
        var left = Left is { TotalDays: < 40 } near ? near : Timeout.InfiniteTimeSpan;
        using var timer = new CancellationTokenSource(left, time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, timer.Token);
        return await work(either.Token).ConfigureAwait(false);
    }

    // The last 3%, or 50 ms of a long run, is kept for ranking the front.
    private static TimeSpan? ForSearch(TimeSpan? limit) =>
        limit is { } whole ? whole - TimeSpan.FromSeconds(Math.Min(0.03 * whole.TotalSeconds, 0.05)) : null;
}
