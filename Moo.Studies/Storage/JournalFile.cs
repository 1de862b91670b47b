using System.Text;
using System.Text.Json;

namespace Moo.Studies.Storage;

/// <summary>
/// The journal as lines on a disk. It is locked while it is open, and nothing in it changes before an entry is added.
/// </summary>
internal sealed class JournalFile : IDisposable
{
    private static readonly byte[] Opening =
        Encoding.UTF8.GetBytes($$"""{"type":"study","version":{{StudyEntry.CurrentVersion}},""");

    private readonly string _path;
    private readonly FileStream _file;
    private long _wholeLength;

    private JournalFile(string path)
    {
        // Unbuffered, so that a full disk fails a write and not the closing.
        (_path, _file) = (path, new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 0));
    }

    public static JournalFile Open(string path)
    {
        JournalFile file = null!;
        StudyFolder.Guarded(path, () => file = new(path));
        return file;
    }

    /// <summary>Offers each entry in turn. Only the last line may be torn or declined, and is then dropped.</summary>
    public void Read(Func<Entry, bool> accept)
    {
        foreach (var (index, line) in Lines().Index())
        {
            if (line[^1] == '\n' && Entry.Parse(line) is { } entry && accept(entry))
            {
                _wholeLength += line.Length;
            }
            else if (index == 0 && !IsTornOpening(line))
            {
                throw StudyFolder.Refusal(_path, VersionOf(line) is > StudyEntry.CurrentVersion and var version
                    ? $"This journal has version {version}, and this Moo reads version {StudyEntry.CurrentVersion}. "
                        + "Use a newer Moo, or another folder."
                    : "This is no journal of a study. Use another folder.");
            }
            else if (_wholeLength + line.Length < _file.Length)
            {
                throw StudyFolder.Refusal(
                    $"{_path}: line {index + 1}", "The line is damaged. Delete it, or use another folder.");
            }
        }
    }

    public void Append(Entry entry) => StudyFolder.Guarded(_path, () =>
    {
        _file.SetLength(_wholeLength);
        _file.Position = _wholeLength;
        _file.Write(entry.ToLine());
        _file.Flush(flushToDisk: true);
        _wholeLength = _file.Position;
    });

    public void Dispose() => _file.Dispose();

    private static bool IsTornOpening(byte[] line) =>
        line[^1] != '\n' && line.AsSpan().CommonPrefixLength(Opening) == Math.Min(line.Length, Opening.Length);

    // Of a later format, nothing else is known.
    private static int? VersionOf(byte[] line)
    {
        try
        {
            return JsonSerializer.Deserialize<Versioned>(line, JsonSerializerOptions.Web)?.Version;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>Each line with its end, if it has one.</summary>
    private IEnumerable<byte[]> Lines()
    {
        var (input, line) = (new BufferedStream(_file, 1 << 16), new List<byte>());
        while (input.ReadByte() is >= 0 and var next)
        {
            line.Add((byte)next);
            if (next == '\n')
            {
                yield return [.. line];
                line.Clear();
            }
        }

        if (line.Count > 0)
        {
            yield return [.. line];
        }
    }

    private sealed record Versioned(int Version);
}
