namespace Moo.Integration.Sheets.Values;

/// <summary>
/// Finds the id that a cell means, though its letter case differs or Excel took its leading zeros, if only one fits.
/// </summary>
internal sealed class KnownIds
{
    private readonly HashSet<string> _exact = [];

    // Null where two ids share a spelling.
    private readonly Dictionary<string, string?> _tidy = [];
    private readonly Dictionary<string, string?> _loose = [];

    public KnownIds(IEnumerable<string?> ids)
    {
        foreach (var id in ids.OfType<string>().Where(_exact.Add))
        {
            var (tidy, loose) = (Words.Tidy(id), Loose(id));
            _tidy[tidy] = _tidy.ContainsKey(tidy) ? null : id;
            _loose[loose] = _loose.ContainsKey(loose) ? null : id;
        }
    }

    public IReadOnlyCollection<string> All => _exact;

    public string? Find(string text) =>
        _exact.Contains(text) ? text : _tidy.GetValueOrDefault(text) ?? _loose.GetValueOrDefault(Loose(text));

    private static string Loose(string id)
    {
        // A column of numbers loses its zeros in Excel, and gains a ".0" in pandas.
        var spelling = Words.Spelling(id);
        var whole = spelling.EndsWith(".0", StringComparison.Ordinal) ? spelling[..^2] : spelling;
        return whole.All(char.IsAsciiDigit) && whole != "" ? $"0{whole.TrimStart('0')}" : spelling;
    }
}
