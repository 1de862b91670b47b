using System.Text.RegularExpressions;
using CsvHelper;
using Moo.Preferences;

namespace Moo.Integration.Sheets.Grids;

/// <summary>Splits CSV text into cells.</summary>
internal static partial class CsvGrid
{
    public const string Separators = ",;\t|";

    private const int SampleLength = 1 << 15;
    private const int SampleRows = 100;
    private const int LongestRow = 1 << 20;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly CsvReaderOptions Options =
        new() { HasHeader = false, SkipEmptyLines = false, TrimWhitespace = true, MaxRecordSize = LongestRow };

    public static Grid Read(string text, Func<string, bool> isKnown, Transcript transcript)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw Spreadsheet.Refusal("The file is empty. Save it again.");
        }

        // Excel hides this line, so the rows are counted without it.
        var hint = Hint().Match(text);
        text = text[hint.Length..];
        var separator = hint.Success ? hint.Groups[1].Value[0] : Guess(text, isKnown);
        transcript.Note($"Cells are separated by {(separator == '\t' ? "tabs" : $"'{separator}'")}.");
        return new(null, Lines(text, separator)) { Separator = separator };
    }

    private static List<Line> Lines(string text, char separator)
    {
        var (lines, allowance, row) = (new List<Line>(), new Allowance(), 0);
        using var csv = CsvReader.Create(new StringReader(text), Options with { Separator = separator });
        try
        {
            while (csv.Read())
            {
                Allowance.RequireExtent(++row, csv.FieldCount);
                var line = new Line(row, Array.ConvertAll(Fields(csv), ToCell));
                RequireClosed(csv.RawRecord, line);
                if (line.Filled.Any())
                {
                    allowance.Spend(line.Cells.Length);
                    lines.Add(line);
                }
            }
        }
        catch (CsvFormatException)
        {
            throw new InvalidInputException(new Fault(
                $"A{row + 1}",
                $"The row is longer than {LongestRow >> 20} MB. Look for a quote that is never closed."));
        }

        return lines;
    }

    /// <summary>The separator that frees the most known words, or else that makes the widest row.</summary>
    private static char Guess(string text, Func<string, bool> isKnown) => Separators.MaxBy(separator =>
    {
        var best = (Known: 0, Width: 0);
        var sample = text[..Math.Min(text.Length, SampleLength)];
        using var csv = CsvReader.FromText(sample, Options with { Separator = separator });
        for (var row = 0; row < SampleRows && csv.Read(); row++)
        {
            var known = csv.FieldCount > 1 ? Fields(csv).Count(isKnown) : 0;
            best = (Math.Max(best.Known, known), Math.Max(best.Width, csv.FieldCount));
        }

        return best;
    });

    private static string[] Fields(CsvReader csv) => [.. Enumerable.Range(0, csv.FieldCount).Select(csv.GetString)];

    // A quote inside a cell, as in 5" pipe, is only text. One that opens a cell could swallow the orders below it.
    private static void RequireClosed(ReadOnlySpan<byte> raw, Line line)
    {
        if (raw.TrimEnd("\r\n"u8).ContainsAny("\r\n"u8) && raw.Count((byte)'"') % 2 == 1)
        {
            var column = Array.FindLastIndex(line.Cells, cell => cell.Text.AsSpan().ContainsAny('\r', '\n'));
            throw new InvalidInputException(new Fault(
                $"{Grid.Letter(Math.Max(column, 0))}{line.Number}", "A quote is never closed. Close or remove it."));
        }
    }

    private static Cell ToCell(string text) => text switch
    {
        ['=', '"', .. var inside, '"'] => Cell.Of(inside),
        ['#', ..] when ExcelError().IsMatch(text) => Flaw.Error(text),
        _ => Cell.Of(text.Contains('\'') ? Guard().Replace(text, "") : text),
    };

    [GeneratedRegex("""\A"?sep=([\t -!#-~])"?[,;\t ]*(?:\r\n?|\n)""", AnyCase)]
    private static partial Regex Hint();

    [GeneratedRegex(@"^#(N/A|NV|N/[BD]|DIV/0!|[¡¿]?\p{Lu}{3,8}[!?]|#{3,})$")]
    private static partial Regex ExcelError();

    /// <summary>
    /// The apostrophe with which exports, and Moo's own, keep text from becoming a formula or a number.
    /// </summary>
    [GeneratedRegex("""^'(?=[\t\r\n]|[0-9]+$)|(?<=^|[;\r\n])'(?=[\s\p{C}"]*[-=+@－＝＋＠])""")]
    private static partial Regex Guard();
}
