using Microsoft.Data.Sqlite;

namespace Moo.Integration.Storage;

/// <summary>The state in one SQLite file, which others may read meanwhile, to back it up.</summary>
internal sealed class SqliteStore : IStateStore, IDisposable
{
    // Each commit reaches the disk, and the log shrinks again after a large one.
    private const string Settings =
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; "
        + "PRAGMA journal_size_limit = 4194304";

    private readonly SqliteConnection _database;

    /// <exception cref="InvalidDataException">A newer version of Moo wrote the file, which stays untouched.</exception>
    public SqliteStore(string file, ImmutableArray<string> schema)
    {
        RequireKnown(file, schema.Length);
        _database = Open(file, SqliteOpenMode.ReadWriteCreate);
        try
        {
            // A new file is made to give back the room of what is deleted.
            _database.Run(SqliteSchema.VersionOf(_database) == 0 ? $"PRAGMA auto_vacuum = FULL; {Settings}" : Settings);
            SqliteSchema.Migrate(_database, schema);
        }
        catch
        {
            _database.Dispose();
            throw;
        }
    }

    /// <summary>Whether SQLite found the file corrupt, or no database at all.</summary>
    public static bool IsDamage(Exception failure) => failure is SqliteException { SqliteErrorCode: 11 or 26 };

    public Task<IReadOnlyDictionary<string, byte[]>> LoadAsync(CancellationToken cancellationToken)
    {
        using var query = new SqliteCommand("SELECT key, document FROM state", _database);
        using var rows = query.ExecuteReader();
        var documents = new Dictionary<string, byte[]>();
        while (rows.Read())
        {
            documents[rows.GetString(0)] = rows.GetFieldValue<byte[]>(1);
        }

        return Task.FromResult<IReadOnlyDictionary<string, byte[]>>(documents);
    }

    public Task SaveAsync(IReadOnlyDictionary<string, byte[]?> changes, CancellationToken cancellationToken)
    {
        using var transaction = _database.BeginTransaction();
        using var put = new SqliteCommand(
            "INSERT INTO state VALUES ($key, $document) ON CONFLICT DO UPDATE SET document = $document",
            _database,
            transaction);
        using var delete = new SqliteCommand("DELETE FROM state WHERE key = $key", _database, transaction);
        foreach (var (key, document) in changes)
        {
            var command = document is null ? delete : put;
            command.Parameters.Clear();
            command.Parameters.AddRange([new("$key", key), new SqliteParameter("$document", document ?? [])]);
            command.ExecuteNonQuery();
        }

        transaction.Commit();
        return Task.CompletedTask;
    }

    public void Dispose() => _database.Dispose();

    // A connection that may write would move the log into the file as it closes.
    private static void RequireKnown(string file, int newest)
    {
        if (new FileInfo(file) is { Exists: true, Length: > 0 } && !File.Exists($"{file}-journal"))
        {
            using var database = Open(file, SqliteOpenMode.ReadOnly);
            StoredState.RequireKnown(SqliteSchema.VersionOf(database), newest);
        }
    }

    private static SqliteConnection Open(string file, SqliteOpenMode mode)
    {
        var address = new SqliteConnectionStringBuilder
        {
            DataSource = file,
            Mode = mode,
            Pooling = false,
            DefaultTimeout = 2,
        };
        var database = new SqliteConnection(address.ConnectionString);
        database.Open();
        return database;
    }
}
