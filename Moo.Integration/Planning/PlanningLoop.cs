using Microsoft.Extensions.Logging;
using Moo.Integration.Intake;
using Moo.Scheduling;

namespace Moo.Integration.Planning;

/// <summary>
/// Plans a snapshot of the order book from the last plans, and starts again when the book changes or the clock passes
/// the plan in force. Each search publishes at least once before it gives way, so a steady stream of orders cannot
/// starve the output.
/// </summary>
internal sealed partial class PlanningLoop(
    OrderBook book, ISolver solver, SolveOptions budget, ServiceClock clock, Editor editor, ILogger logger)
{
    // These pace the output in real time, whatever clock the plans are made by.
    private static readonly TimeSpan FirstAnswer = TimeSpan.FromMilliseconds(150);
    private static readonly TimeSpan BetweenImprovements = TimeSpan.FromSeconds(1);

    /// <summary>The pick that the published plan in force descends from.</summary>
    private Solution? _pick;

    public async Task RunAsync(CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            var (problem, pick, mark) = book.Snapshot();
            var now = clock.Now();
            try
            {
                await PlanAsync(problem with { Now = now }, pick, mark, stopping).ConfigureAwait(false);
            }
            catch (Exception failure) when (!stopping.IsCancellationRequested)
            {
                LogFailure(failure);
            }
            catch (OperationCanceledException)
            {
                return;
            }

            await RestAsync(mark, now, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task PlanAsync(Problem problem, Solution? pick, BookMark mark, CancellationToken stopping)
    {
        var search = Begin(problem, pick, stopping);
        await using var _ = search.ConfigureAwait(false);
        var outdated = OutdatedAsync(mark, search.Ended);
        await Task.WhenAny(search.Finished, Task.Delay(FirstAnswer, search.Ended)).ConfigureAwait(false);
        bool isLast;
        do
        {
            isLast = search.Finished.IsCompleted;
            stopping.ThrowIfCancellationRequested();
            editor.Publish(await search.NewestAsync().ConfigureAwait(false), mark);
            _pick = pick;
            await Task.WhenAny(outdated, search.Finished, Task.Delay(BetweenImprovements, search.Ended))
                .ConfigureAwait(false);
        }
        while (!isLast && !outdated.IsCompleted && !clock.HasPassed(editor.Expiry));
    }

    private RunningSearch Begin(Problem problem, Solution? pick, CancellationToken stopping)
    {
        var inForce = pick is not null && pick != _pick ? pick : editor.Published?.InForce;
        return new(
            solver,
            problem with { Previous = inForce?.Operations ?? problem.Previous },
            budget with
            {
                StartFrom = [.. (editor.Published?.Result.Solutions ?? []).Where(solution => solution != inForce)],
                Keep = pick is null ? null : inForce,
            },
            stopping);
    }

    private async Task OutdatedAsync(BookMark planned, CancellationToken cancellation)
    {
        while (book.Mark is var mark && mark.Revision == planned.Revision)
        {
            await mark.NextMessage.WaitAsync(cancellation).ConfigureAwait(false);
        }
    }

    /// <summary>
    /// Waits for a change, or for the plan to expire. Meanwhile it confirms that the plan also covers each message that
    /// changed nothing.
    /// </summary>
    private async Task RestAsync(BookMark planned, DateTimeOffset plannedAt, CancellationToken stopping)
    {
        // After a failure, the plan has expired already, and the next try waits for the next minute.
        var expiry = editor.Expiry > plannedAt ? editor.Expiry : plannedAt;
        while (book.Mark is var mark && mark.Revision == planned.Revision && !clock.HasPassed(expiry))
        {
            editor.Confirm(planned);
            using var waking = CancellationTokenSource.CreateLinkedTokenSource(stopping);
            await Task.WhenAny(mark.NextMessage.WaitAsync(waking.Token), clock.WaitAsync(expiry, waking.Token))
                .ConfigureAwait(false);
            await waking.CancelAsync().ConfigureAwait(false);
            stopping.ThrowIfCancellationRequested();
        }
    }

    [LoggerMessage(LogLevel.Error, "Planning failed. The last published schedules stand until the next try")]
    private partial void LogFailure(Exception failure);
}
