using System.Globalization;
using System.Text.RegularExpressions;

namespace Moo.Scheduling.Formats.Points;

/// <summary>Reads the numbers of a point file, and doubts a spelling that could mean two things.</summary>
internal sealed partial class PointNumbers(char separator, IEnumerable<string> cells)
{
    private const int MostShown = 30;

    private readonly bool _hasPoints = cells.Any(cell => cell.Contains('.'));

    // Semicolons are what spreadsheets write where the comma is the decimal mark.
    private readonly bool _commaIsDecimal =
        separator == ';' || cells.Any(cell => cell.Contains(',') && !Thousands().IsMatch(cell));

    private readonly bool _pointIsDecimal =
        separator != ';' || cells.Any(cell => cell.Contains('.') && !Thousands().IsMatch(cell));

    public static double? Read(string cell) =>
        double.TryParse(
            cell.Replace(',', '.').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value)
            ? value
            : null;

    /// <summary>What is wrong with a line's values; null if nothing is.</summary>
    public string? Complaint(string line, IEnumerable<string> values) =>
        values.Select(Complaint).FirstOrDefault(complaint => complaint is not null) ?? separator switch
        {
            ',' when CommaBeforeZeros().Match(line) is { Success: true } match =>
                $"{Shown(match.Value)} may be one number or two. Write decimal points, and no thousands separators.",
            PointCells.Blank when line.Contains('\t') && BlankThousands().Match(line) is { Success: true } match =>
                $"{Shown(match.Value)} may be one number or two. Remove the blank, or put a tab in its place.",
            _ => null,
        };

    private static string Shown(string text) => text.Length > MostShown ? $"'{text[..MostShown]}…'" : $"'{text}'";

    private string? Complaint(string cell) => cell switch
    {
        "" => "A value is missing. Give one for each objective.",
        _ when Read(cell) is null =>
            $"{Shown(cell)} is not a finite number. Write numbers such as 1234.5 or 1e-3, with no unit or thousands "
            + "separator and one kind of separator between them. Begin a remark with #.",
        _ when cell.Contains(',') && _hasPoints =>
            $"{Shown(cell)} has a comma, but other numbers have a point. Use one decimal mark, no thousands "
            + "separators, and one kind of separator between values.",
        _ when cell.Contains(',') && !_commaIsDecimal =>
            $"The comma in {Shown(cell)} may mark decimals or thousands. Write a decimal point, or remove the comma.",
        _ when cell.Contains('.') && !_pointIsDecimal =>
            $"Between semicolons, the point in {Shown(cell)} may mark decimals or thousands. Remove it, or separate "
            + "the values with blanks.",
        _ => null,
    };

    [GeneratedRegex(@"^[-+−]?[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<=^|[,\s])[-+−]?(0|[1-9]\d*),0\d+")]
    private static partial Regex CommaBeforeZeros();

    [GeneratedRegex(@"(?<=^|\t)[-+−]?\d{1,3}( \d{3})+([.,]\d+)?(?=$|\t)")]
    private static partial Regex BlankThousands();
}
