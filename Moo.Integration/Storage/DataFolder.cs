namespace Moo.Integration.Storage;

/// <summary>A plant's folder, which this process has to itself until it disposes of it or dies.</summary>
internal sealed class DataFolder : IDisposable
{
    private const int LongestName = 100;

    private readonly FileStream _lock;

    /// <exception cref="IOException">It is in use, or cannot be made.</exception>
    public DataFolder(string path)
    {
        Directory.CreateDirectory(path);
        _lock = Lock(Path.Combine(path, "moo.lock"));
        try
        {
            Store = new(Path.Combine(path, "moo.db"), SqliteSchema.Steps);
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    public SqliteStore Store { get; }

    /// <summary>Puts a plant's id in the place of <c>{plant}</c>, where it cannot lead to another folder.</summary>
    public static string Resolve(string pattern, string plantId)
    {
        var name = Uri.EscapeDataString(plantId).Replace(".", "%2E", StringComparison.Ordinal);
        return pattern.Replace(
            "{plant}",
            name.Length <= LongestName ? name : $"{name[..LongestName]}-{Digest.Of(plantId)}",
            StringComparison.Ordinal);
    }

    public void Dispose()
    {
        Store.Dispose();
        _lock.Dispose();
    }

    private static FileStream Lock(string file)
    {
        try
        {
            return new(file, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (IOException failure) when (File.Exists(file))
        {
            throw new IOException("Another instance of Moo, or another plant of this one, is using it.", failure);
        }
    }
}
