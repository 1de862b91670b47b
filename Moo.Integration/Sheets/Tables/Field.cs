using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Tables;

/// <summary>What a field's cells hold.</summary>
internal enum Holds
{
    Text,
    Id,
    Number,
    Duration,
    Date,
}

/// <summary>Something that a column can hold, and the headers that it goes by.</summary>
/// <param name="name">As in JSON, where it has a name there.</param>
/// <param name="title">The header that messages advise, and that Moo writes.</param>
/// <param name="holds">What its cells hold.</param>
/// <param name="names">Its headers between spaces. Those after a bar count only if none before it is there.</param>
internal sealed class Field(string name, string title, Holds holds, string names)
{
    private const int RanksInTier = 3;
    private const int LettersForOneSlip = 5;
    private const int LettersForTwoSlips = 10;

    private static readonly string[] IdEndings =
        ["id", "no", "nr", "num", "number", "code", "ref", "nummer", "snummer", "snr", "numer"];

    private static readonly string[] IdBeginnings =
    [
        "id", "n", "no", "nr", "num", "numer", "numero", "nd", "nde", "node", "numerod", "numerode", "numerodi", "code",
        "cod", "codigo", "codigode", "codigodo", "codice", "kod", "ref",
    ];

    private readonly Dictionary<string, int> _tiers = names.Split(" | ").Index()
        .SelectMany(tier => Words.Set(tier.Item), (tier, key) => KeyValuePair.Create(key, tier.Index))
        .ToDictionary();

    public string Name => name;

    public string Title => title;

    public Holds Holds => holds;

    public IEnumerable<string> Keys => _tiers.Keys;

    /// <summary>Words that make a header suspect, if the field has no column: "Qty open" may be the quantity.</summary>
    public string[] Signs { get; init; } = [];

    /// <summary>Whether a header that is only like it, as "State" is like "Stato", may pass without a fault.</summary>
    public bool IsIncidental { get; init; }

    /// <summary>Whether a header is one of its names as it stands.</summary>
    public bool IsNamedBy(Heading heading) => _tiers.ContainsKey(heading.WholeKey) || _tiers.ContainsKey(heading.Key);

    /// <summary>How well a header fits, where less is better; null if it does not.</summary>
    public int? Rank(Heading heading) => holds switch
    {
        Holds.Id => Stems(heading.Key).Min(stem => Rank(stem, 0)) ?? Plain(heading) ?? OfName(heading.Key),
        Holds.Duration when heading.TimeKey != "" || heading.IsOnlyUnit =>
            Plain(heading) ?? Rank(heading.TimeKey == "" ? "time" : heading.TimeKey, 1),
        Holds.Number => Plain(heading) ?? Rank(string.Concat(heading.Name.Where(word => !Units.IsNeutral(word))), 2),
        _ => Plain(heading),
    };

    /// <summary>Whether a key is one of its names with a slip of the hand.</summary>
    public bool IsNearly(string key) => !IsIncidental && Keys.Any(known => IsSlip(key, known));

    private static bool IsSlip(string typed, string name) => Math.Abs(typed.Length - name.Length) <= 2
        && Scheduling.Spelling.Distance(typed, name) switch
        {
            1 => Math.Max(typed.Length, name.Length) >= LettersForOneSlip || typed.Order().SequenceEqual(name.Order()),
            2 => name.Length >= LettersForTwoSlips,
            _ => false,
        };

    private static IEnumerable<string> Stems(string key) =>
        IdEndings.Where(end => key.EndsWith(end, StringComparison.Ordinal)).Select(end => key[..^end.Length]).Concat(
            IdBeginnings.Where(start => key.StartsWith(start, StringComparison.Ordinal))
                .Select(start => key[start.Length..]));

    private int? Plain(Heading heading) => Rank(heading.WholeKey, 1) ?? Rank(heading.Key, 1);

    // "Product name" gives way to any column of codes.
    private int? OfName(string key) =>
        key.EndsWith("name", StringComparison.Ordinal) ? Rank(key[..^"name".Length], RanksInTier * _tiers.Count) : null;

    private int? Rank(string key, int within) =>
        _tiers.TryGetValue(key, out var tier) ? (tier * RanksInTier) + within : null;
}
