namespace Moo.Integration.Sheets.Tables;

/// <summary>Cells that show how a file spells something. Those of columns that are read outweigh the others.</summary>
internal sealed class Clues<T>
    where T : struct, Enum
{
    private readonly Dictionary<T, string> _strong = [];
    private readonly Dictionary<T, string> _weak = [];

    public bool IsEmpty => Best.Count == 0;

    /// <summary>What they agree on.</summary>
    public T? Verdict => Best.Count == 1 ? Best.Keys.First() : null;

    /// <summary>Why they settle nothing.</summary>
    public string Doubt => IsEmpty ? "no other cell tells which" : $"{string.Join(" and ", Best.Values)} disagree";

    private Dictionary<T, string> Best => _strong.Count > 0 ? _strong : _weak;

    public void Add(T? value, Entry entry, bool isStrong)
    {
        var places = isStrong ? _strong : _weak;
        if (value is { } shown && !places.ContainsKey(shown))
        {
            places[shown] = entry.Place;
        }
    }
}
