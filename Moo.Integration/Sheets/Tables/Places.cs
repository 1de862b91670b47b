using System.Text.RegularExpressions;
using Moo.Preferences;

namespace Moo.Integration.Sheets.Tables;

/// <summary>
/// Remembers the row that each part of a problem came from, so that validation's faults can name cells.
/// </summary>
internal sealed partial class Places
{
    private readonly Dictionary<string, Func<string, string>> _parts = [];

    /// <summary>A part's fields are in the row's columns of the same names, and the rest counts as its id.</summary>
    public void Add(string path, Row row, Field id) => _parts[path] = name =>
        row[row.Table.Header.Columns.Keys.FirstOrDefault(field => field.Name == name && name != "id") ?? id].Place;

    public void Add(string path, Entry entry) => _parts[path] = _ => entry.Place;

    /// <summary>The fault with cells for its JSON paths; null if it concerns nothing that came from here.</summary>
    public Fault? Locate(Fault fault)
    {
        if (Find(fault.Path) is not { } place)
        {
            return null;
        }

        var list = fault.Path[..Math.Max(fault.Path.LastIndexOf('['), 0)];
        return new(place, Sibling().Replace(fault.Message, other =>
            Find(list + other.Groups[1].Value) is { } first ? $"in {first}" : "in the problem's own file"));
    }

    /// <summary>Lists validation's faults, except for cells that could not be read, which have theirs.</summary>
    public void Report(IEnumerable<Fault> faults, Transcript transcript)
    {
        foreach (var fault in faults.Select(fault => Locate(fault) ?? fault))
        {
            transcript.Refuse(fault.Path, fault.Message);
        }
    }

    private string? Find(string path)
    {
        for (var end = path.Length; end > 0; end = path.LastIndexOfAny(['.', '['], end - 1))
        {
            if (_parts.TryGetValue(path[..end], out var place))
            {
                return place(path[end..].TrimStart('.').Split('.', '[')[0]);
            }
        }

        return null;
    }

    [GeneratedRegex(@"at (\[[0-9]+\]) in this list")]
    private static partial Regex Sibling();
}
