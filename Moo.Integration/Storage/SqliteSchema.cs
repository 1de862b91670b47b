using Microsoft.Data.Sqlite;

namespace Moo.Integration.Storage;

/// <summary>The layout of the SQLite file. Its <c>user_version</c> counts the steps that it has been through.</summary>
internal static class SqliteSchema
{
    /// <summary>A released step never changes: a new layout is a further one.</summary>
    public static ImmutableArray<string> Steps { get; } =
        ["CREATE TABLE state (key TEXT PRIMARY KEY, document BLOB NOT NULL)"];

    public static long VersionOf(SqliteConnection database) => (long)database.Run("PRAGMA user_version")!;

    /// <summary>Takes the steps that are missing, all or none.</summary>
    public static void Migrate(SqliteConnection database, ImmutableArray<string> steps)
    {
        using var transaction = database.BeginTransaction();
        for (var version = (int)VersionOf(database); version < steps.Length; version++)
        {
            database.Run($"{steps[version]}; PRAGMA user_version = {version + 1}");
        }

        transaction.Commit();
    }

    public static object? Run(this SqliteConnection database, string sql)
    {
        using var command = database.CreateCommand();
        command.CommandText = sql;
        return command.ExecuteScalar();
    }
}
