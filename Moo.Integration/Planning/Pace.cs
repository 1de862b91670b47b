using System.Diagnostics;

namespace Moo.Integration.Planning;

/// <summary>How often the planning loop speaks: in real time, whatever clock the plans are made by.</summary>
internal sealed class Pace
{
    private static readonly TimeSpan BetweenSearches = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan BetweenSearchesInAStream = TimeSpan.FromMilliseconds(500);

    private long _began;

    /// <summary>A small problem is solved within this, and then needs only one version.</summary>
    public static TimeSpan FirstAnswer { get; } = TimeSpan.FromMilliseconds(50);

    public static TimeSpan BetweenImprovements { get; } = TimeSpan.FromSeconds(1);

    public static TimeSpan BetweenConfirmations => BetweenSearches;

    public TimeSpan SinceSearchBegan => Stopwatch.GetElapsedTime(_began);

    public void BeginSearch() => _began = Stopwatch.GetTimestamp();

    /// <summary>Waits until the next search may begin: longer, if messages come faster than versions.</summary>
    public async Task WaitForTurnAsync(Func<long> unplannedMessages, CancellationToken stopping)
    {
        await UntilAsync(BetweenSearches, stopping).ConfigureAwait(false);
        if (unplannedMessages() > 1)
        {
            await UntilAsync(BetweenSearchesInAStream, stopping).ConfigureAwait(false);
        }
    }

    private Task UntilAsync(TimeSpan gap, CancellationToken stopping) =>
        gap - SinceSearchBegan is { Ticks: > 0 } left ? Task.Delay(left, stopping) : Task.CompletedTask;
}
