using System.Text.RegularExpressions;
using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Tables;

/// <summary>A column's header, parted into its name and its unit: <c>Run time (h)</c>, <c>minutesPerUnit</c>.</summary>
internal sealed partial class Heading
{
    private const int Longest = 120;

    private static readonly HashSet<string> Links = Words.Set("per pro je par por in en a");
    private static readonly HashSet<string> Lots = Words.Set("total lot batch order job run fixed gesamt los");
    private static readonly HashSet<string> Clocks = Words.Set("h hh mm ss");

    public Heading(string text)
    {
        Text = text;
        text = text.Length > Longest ? "?" : text.Replace('（', '(').Replace('）', ')');
        var (name, remark) = (Brackets().Replace(text, " "), string.Join(' ', Brackets().Matches(text)));
        (Name, Remark) = (Words.Split(name), Words.Split(remark));
        (Key, WholeKey) = (string.Concat(Name), Words.Key(text));

        var words = Name.Concat(Remark).ToArray();
        var isRate = Rate().IsMatch(Words.Fold(text));
        TimeKey = isRate ? "?" : string.Concat(Name.Where(word => !IsOfUnit(word)));
        Seconds = words.Select(Units.Seconds).FirstOrDefault(seconds => seconds is not null);
        IsPerUnit = words.Any(Units.IsPiece) ? true
            : words.Any(word => word != "run" && Lots.Contains(word)) ? false
            : null;
        HasStrangeUnit = Remark.Any(word => !IsOfUnit(word) && !Lots.Contains(word) && !Clocks.Contains(word));
    }

    public static Heading None { get; } = new("");

    public string Text { get; }

    /// <summary>The words outside brackets.</summary>
    public string[] Name { get; }

    /// <summary>The words inside brackets.</summary>
    public string[] Remark { get; }

    public string Key { get; }

    public string WholeKey { get; }

    /// <summary>The key without the words of a unit.</summary>
    public string TimeKey { get; }

    /// <summary>The seconds in the unit of time that it names.</summary>
    public decimal? Seconds { get; }

    /// <summary>Whether it says that a time is for each unit, or for all of them; null if it says neither.</summary>
    public bool? IsPerUnit { get; }

    /// <summary>Whether its brackets hold what would change a time in an unknown way, as "per 100" does.</summary>
    public bool HasStrangeUnit { get; }

    /// <summary>Whether it is a unit of time alone, such as "Hours". "H" may be a height, and "Tag" a label.</summary>
    public bool IsOnlyUnit => TimeKey == "" && Seconds is not null && Key is { Length: > 2 } and not ("tag" or "day");

    public bool IsMinutesAndSeconds => Remark is ["mm" or "m" or "min", "ss" or "s" or "sec"];

    public DateOrder? DateOrder => Remark switch
    {
        ["d" or "dd" or "tt" or "jj" or "gg", "m" or "mm", ..] => Integration.DateOrder.DayFirst,
        ["m" or "mm", "d" or "dd", ..] => Integration.DateOrder.MonthFirst,
        _ => null,
    };

    private static bool IsOfUnit(string word) =>
        Units.Seconds(word) is not null || Units.IsPiece(word) || Links.Contains(word);

    [GeneratedRegex(@"\([^)]*\)|\[[^\]]*\]")]
    private static partial Regex Brackets();

    // Pieces per hour are not hours per piece.
    [GeneratedRegex(@"(/|per|pro|par|por)[ _]?(h|hr|hour|min|minute|s|sec|std|stunde|heure|hora|day)\b")]
    private static partial Regex Rate();
}
