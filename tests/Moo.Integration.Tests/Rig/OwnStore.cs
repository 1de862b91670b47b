using System.Collections.Concurrent;

namespace Moo.Integration.Tests;

/// <summary>An embedding app's store, in memory, whose disk a test can fill.</summary>
internal sealed class OwnStore : IStateStore
{
    private volatile bool _isFull;

    public ConcurrentDictionary<string, byte[]> Documents { get; } = [];

    public bool IsFull { get => _isFull; set => _isFull = value; }

    public int Commits { get; private set; }

    public Task<IReadOnlyDictionary<string, byte[]>> LoadAsync(CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyDictionary<string, byte[]>>(Documents.ToDictionary());

    public Task SaveAsync(IReadOnlyDictionary<string, byte[]?> changes, CancellationToken cancellationToken)
    {
        if (IsFull)
        {
            throw new IOException("The disk is full.");
        }

        foreach (var (key, document) in changes)
        {
            if (document is null)
            {
                Documents.TryRemove(key, out _);
            }
            else
            {
                Documents[key] = document;
            }
        }

        Commits++;
        return Task.CompletedTask;
    }
}
