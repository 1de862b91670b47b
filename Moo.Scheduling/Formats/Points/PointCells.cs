using System.Text.RegularExpressions;

namespace Moo.Scheduling.Formats.Points;

/// <summary>Splits the lines of a point file into cells.</summary>
internal static partial class PointCells
{
    /// <summary>Stands for any run of blanks and tabs.</summary>
    public const char Blank = ' ';

    /// <summary>Whether text is meant as a value, sound or not. If so, it must never be skipped as a title.</summary>
    public static bool LooksLikeValue(string text) => ValueStart().IsMatch(text);

    public static bool LooksLikePoint(string text) => LooksLikeValue(text) && !FileName().IsMatch(text);

    public static string WithoutComment(string line) =>
        (Comment().Match(line) is { Success: true } comment ? line[..comment.Index] : line).Trim();

    /// <summary>One separator serves the whole file, so that a comma means the same on every line.</summary>
    public static char Separator(IEnumerable<string> lines)
    {
        string[] rows = [.. lines.Where(LooksLikeValue).Select(line => Quoted().Replace(line, "0"))];
        if (rows.Any(row => row.Contains(';')))
        {
            return ';';
        }

        return rows.Any(row => row.Contains(',')) && !rows.Any(BlanksBetweenValues().IsMatch) ? ',' : Blank;
    }

    /// <summary>The cells, without quotes and without the empty ones at the end.</summary>
    public static string[] Split(string line, char separator)
    {
        var (cells, start, quoted) = (new List<string>(), 0, false);
        for (var i = 0; i <= line.Length; i++)
        {
            quoted ^= i < line.Length && line[i] == '"';
            if (i == line.Length || (!quoted && (line[i] == separator || (separator == Blank && line[i] == '\t'))))
            {
                if (i > start || separator != Blank)
                {
                    cells.Add(line[start..i].Trim().Trim('"').Trim());
                }

                start = i + 1;
            }
        }

        return [.. cells.Take(cells.FindLastIndex(cell => cell != "") + 1)];
    }

    [GeneratedRegex(
        """^[\s,;"'(\p{Sc}]*([-+−–]?([.,]?\d|∞|(nan|inf|infinity|n/?a|null|none)\s*($|[\s,;"]))|#)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex ValueStart();

    [GeneratedRegex(@"[/\\_]|\.[A-Za-z]+$")]
    private static partial Regex FileName();

    // A spreadsheet's error, such as #N/A or #DIV/0!, stands for a value.
    [GeneratedRegex(@"#(?!N/A|DIV/0!|VALUE!|REF!|NUM!|NULL!|NAME\?)")]
    private static partial Regex Comment();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\d[ \t]+[-+−]?\.?\d")]
    private static partial Regex BlanksBetweenValues();
}
