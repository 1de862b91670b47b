using Moo.Scheduling.Mpi.Links;
using Moo.Scheduling.Mpi.Rounds;
using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Mpi.Solving;

/// <summary>One rank's part in each call of <see cref="Cluster"/>, on any link.</summary>
internal sealed class Participant(ILink link, Host host, TimeProvider time)
{
    private bool _isBusy;
    private int _calls;

    public Conference Conference { get; } = new(link);

    public int Rank => link.Rank;

    public T Read<T>(Func<T> read) =>
        Call(_ => InputFile.From(new SharedFiles(Conference), read), CancellationToken.None);

    public Task<Result?> SolveAsync(
        Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation) =>
        OwnThread.Run(() => Call(stop => Solve(problem, options, progress, stop), cancellation));

    /// <summary>Waiting for the other ranks counts towards the time limit, but takes half of it at most.</summary>
    private static TimeSpan? Less(TimeSpan? limit, TimeSpan waited) =>
        limit - (waited < limit / 2 ? waited : limit / 2);

    /// <summary>Does one call's work. If that is cancelled or fails on any rank, it stops on all at once.</summary>
    private T Call<T>(Func<CancellationToken, T> work, CancellationToken cancellation)
    {
        if (Interlocked.Exchange(ref _isBusy, true))
        {
            throw new InvalidOperationException("The ranks do one thing at a time. Await each call before the next.");
        }

        var call = ++_calls;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var alerting = cancellation.Register(() => link.Alert(call));
        try
        {
            // What waits on the token must not go on in the thread that listens to the link.
            link.Alarm.Watch(call, () => _ = stop.CancelAsync());
            return Conference.Together(
                () => work(stop.Token),
                onFailure: () => link.Alert(call),
                isStopped: () => cancellation.IsCancellationRequested || stop.IsCancellationRequested);
        }
        finally
        {
            link.Alarm.Unwatch();
            Volatile.Write(ref _isBusy, false);
        }
    }

    private Result? Solve(
        Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken stop)
    {
        var start = time.GetTimestamp();
        (problem, options) = new Agreement(Conference, host, time).Reach(problem, options);
        options = options with { TimeLimit = Less(options.TimeLimit, time.GetElapsedTime(start)) };
        var solver = new Solver(time: time);
        if (Rank == 0)
        {
            return solver.SolveAsync(problem, options, progress, stop).GetAwaiter().GetResult();
        }

        solver.AssistAsync(problem, options, stop).GetAwaiter().GetResult();
        return null;
    }
}
