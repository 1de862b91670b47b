using System.Text;
using System.Text.RegularExpressions;

namespace Moo.Integration.Sheets.Values;

/// <summary>Evens out the ways in which people type the same text.</summary>
internal static partial class Words
{
    private static readonly char[] Padding = ['\0', '\uFEFF', '\u200B', '\u200E', '\u200F'];

    /// <summary>The same text to the eye: trimmed, with composed accents and plain spaces.</summary>
    public static string Tidy(string text)
    {
        text = text.Trim().Trim(Padding).Trim();
        return Ascii.IsValid(text) ? text : Accents.Compose(text).Replace('\u00A0', ' ').Replace('\u202F', ' ');
    }

    /// <summary>In lower case, with the keyboard's own digits, dashes, apostrophes and spaces.</summary>
    public static string Plain(string text) => string.Create(text.Length, text, (plain, typed) =>
    {
        for (var i = 0; i < plain.Length; i++)
        {
            plain[i] = char.ToLowerInvariant(typed[i] switch
            {
                >= '！' and <= '～' => (char)(typed[i] - '！' + '!'),
                >= '\u2010' and <= '\u2015' or '\u2212' => '-',
                '‘' or '’' or '´' or 'ʼ' => '\'',
                var other => char.IsWhiteSpace(other) ? ' ' : other,
            });
        }
    });

    /// <summary>What two ids share if they differ only in letter case, spacing or a full stop at the end.</summary>
    public static string Spelling(string id) =>
        string.Join(' ', Plain(Tidy(id)).Split(' ', StringSplitOptions.RemoveEmptyEntries)).TrimEnd('.');

    /// <summary>Plain, and without accents.</summary>
    public static string Fold(string text) =>
        Ascii.IsValid(text) ? Plain(text) : string.Concat(Plain(Tidy(text)).Select(Bare));

    /// <summary>Its folded letters and digits, so that <c>Due date</c> and <c>DUE_DATE</c> are one.</summary>
    public static string Key(string text) => string.Concat(Fold(text).Where(char.IsLetterOrDigit));

    /// <summary>Its folded words. A capital after a small letter begins one.</summary>
    public static string[] Split(string text) =>
        [.. Word().Matches(Fold(Hump().Replace(text, " "))).Select(word => word.Value)];

    /// <summary>The keys of words between spaces.</summary>
    public static HashSet<string> Set(string words) => [.. words.Split(' ').Select(Key)];

    /// <summary>The items of a list in one cell.</summary>
    public static string[] Items(string text) =>
        text.Split([',', ';', '|', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static char Bare(char letter) => letter switch
    {
        'ł' => 'l',
        'ø' => 'o',
        'ı' or 'İ' => 'i',
        'º' => 'o',
        _ => Accents.Bare(letter),
    };

    [GeneratedRegex(@"\p{L}+|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Hump();
}
