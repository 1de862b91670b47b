namespace Moo.Integration;

/// <summary>
/// Where one plant's state outlives the process: small JSON documents by key. To replace the SQLite file, register one
/// as a service, keyed by the plant's name if it has one. Moo makes one call at a time.
/// </summary>
public interface IStateStore
{
    /// <summary>Reads everything, once at the start. A new store is empty.</summary>
    Task<IReadOnlyDictionary<string, byte[]>> LoadAsync(CancellationToken cancellationToken);

    /// <summary>
    /// Makes all the changes or none, and completes only once they would survive a power cut: receipts wait for it. If
    /// it throws, the same changes come again.
    /// </summary>
    /// <param name="changes">Each ASCII key's new document, or null to delete it. Letter case matters.</param>
    /// <param name="cancellationToken">Cancelled when the host will wait no longer.</param>
    Task SaveAsync(IReadOnlyDictionary<string, byte[]?> changes, CancellationToken cancellationToken);
}
