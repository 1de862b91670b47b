using Microsoft.Extensions.Logging;
using Moo.Integration.Book;
using Moo.Integration.Monitoring;
using Moo.Integration.Storage;
using Moo.Scheduling;

namespace Moo.Integration.Hosting;

/// <summary>A plant's order book, together with the store that it lives in.</summary>
internal sealed partial class PlantState(IStateStore store, Watch watch) : IDisposable
{
    private readonly DataFolder? _folder;
    private (OrderBook Book, string Identity)? _opened;

    public PlantState(DataFolder folder, Watch watch)
        : this(folder.Store, watch) => _folder = folder;

    public Journal Journal { get; } = new(store, watch);

    public OrderBook Book => _opened!.Value.Book;

    /// <inheritdoc cref="StoredState.Identity"/>
    public string Identity => _opened!.Value.Identity;

    /// <summary>Reads the store, and adds what is new in the given problem. On a failure, it changes nothing.</summary>
    public async Task OpenAsync(
        Problem given, BookRules rules, DateTimeOffset now, ILogger logger, CancellationToken cancellation)
    {
        var mark = new Changes();
        var stored = new StoredState(await store.LoadAsync(cancellation).ConfigureAwait(false), given.Plant.Id, mark);
        _opened = (new(given, stored, Journal, rules), stored.Identity);
        var seeding = new Seeding(Book, stored, now);
        _ = (seeding.EnterAsync(given), Journal.Append(mark));
        await Journal.CommitAsync(cancellation).ConfigureAwait(false);
        if (seeding.DroppedPreference)
        {
            LogDroppedPreference(logger, given.Plant.Id);
        }
    }

    public void Dispose()
    {
        Journal.Dispose();
        _folder?.Dispose();
    }

    [LoggerMessage(
        LogLevel.Warning, "{Plant}: the stored preference does not fit the objectives, and gives way to the file's")]
    private static partial void LogDroppedPreference(ILogger logger, string plant);
}
