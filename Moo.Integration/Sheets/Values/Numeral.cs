using System.Globalization;
using System.Text.RegularExpressions;

namespace Moo.Integration.Sheets.Values;

/// <summary>A number in text, as it reads with each decimal mark. A reading that it cannot have is null.</summary>
internal readonly partial record struct Numeral(decimal? WithPoint, decimal? WithComma)
{
    private const int Longest = 60;

    public bool IsNumber => (WithPoint ?? WithComma) is not null;

    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The only mark that it can have.</summary>
    public DecimalMark? Clue => (WithPoint, WithComma) switch
    {
        (not null, null) => DecimalMark.Point,
        (null, not null) => DecimalMark.Comma,
        _ => null,
    };

    /// <summary>Reads text that is <see cref="Words.Plain"/>.</summary>
    public static Numeral Of(string text) => text.Length > Longest
        ? default
        : new(Read(text), Read(string.Concat(text.Select(c => c == ',' ? '.' : c == '.' ? ',' : c))));

    /// <summary>Parts plain text into a number and the currency or unit around it, which may be empty.</summary>
    public static (Numeral Number, string Unit) WithUnit(string text) =>
        text.Length <= Longest && Measure().Match(text) is { Success: true, Groups: var parts }
            ? (Of(parts["number"].Value), parts["before"].Value + parts["after"].Value)
            : (default, "");

    private static decimal? Read(string text) =>
        Shape().IsMatch(text) && decimal.TryParse(
            string.Concat(text.Where(c => c is not (',' or ' ' or '\''))),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number)
            ? number
            : null;

    // The third kind of grouping is India's.
    [GeneratedRegex(
        """
        ^[-+]? ( [0-9]* | [1-9][0-9]{0,2} (?<mark>[,'\ ]) [0-9]{3} (\k<mark>[0-9]{3})*
               | [1-9][0-9]? (,[0-9]{2})+ ,[0-9]{3} )
        (\.[0-9]*)? ((?<!,[0-9]{3}) e[-+]?[0-9]{1,2})?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Shape();

    [GeneratedRegex(
        """
        ^(?<before>\p{Sc}?) \ ? (?<number>[-+]? [.,]? [0-9] [-+0-9.,'\ e]*? (?<=[0-9.]))
        \ ? (?<after>[\p{L}\p{Sc}] [\p{L}/.]*)?$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Measure();
}
