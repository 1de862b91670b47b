using System.Globalization;
using System.Text;

namespace Moo.Integration.Reports.Charts;

/// <summary>Guesses how wide a text is. The reader's font is unknown, so it assumes a wide one.</summary>
internal static class Lettering
{
    public static double Width(string text, double size = 11)
    {
        var ems = 0.0;
        foreach (var rune in text.EnumerateRunes())
        {
            ems += Ems(rune);
        }

        return ems * size;
    }

    /// <summary>The text, or its two ends around an ellipsis: ids often differ only at one of them.</summary>
    public static string Fit(string text, double room, double size = 11)
    {
        if (Width(text, size) <= room)
        {
            return text;
        }

        var letters = new StringInfo(text);
        var count = letters.LengthInTextElements;
        for (var kept = Math.Min(count - 1, (int)(room * 3 / size)); kept >= 3; kept--)
        {
            var (head, tail) = (kept / 2, kept - (kept / 2));
            var shorter = $"{letters.SubstringByTextElements(0, head)}…{letters.SubstringByTextElements(count - tail)}";
            if (Width(shorter, size) <= room)
            {
                return shorter;
            }
        }

        return "";
    }

    private static double Ems(Rune rune) => rune.Value switch
    {
        ' ' or '.' or ',' or ':' or '-' or '\'' or 'i' or 'j' or 'l' or 'I' or 'J' => 0.34,
        'f' or 'r' or 't' or '(' or ')' or '/' => 0.41,
        'm' or 'w' or 'M' or 'W' or '@' or '%' or '…' => 0.95,
        '<' or '>' or '=' or '+' or '&' or '#' => 0.84,
        >= 0x2E80 => 1.1,
        _ => Rune.IsUpper(rune) ? 0.72 : 0.63,
    };
}
