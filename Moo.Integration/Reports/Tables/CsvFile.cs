using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using CsvHelper;
using Moo.Scheduling;

namespace Moo.Integration.Reports.Tables;

/// <summary>Writes a result's main table as CSV. Its columns are the same whatever the plant uses.</summary>
internal static partial class CsvFile
{
    // Excel takes a file for UTF-8 only if it has a byte-order mark.
    private static readonly CsvWriterOptions Options = new()
    {
        WriteByteOrderMark = true,
        Quoting = CsvQuoting.WhenNeededOrWhitespace,
    };

    public static void Write(Report report, Stream output)
    {
        var table = report.Result.Kind switch
        {
            PlantKind.None => ResultTables.Solutions(report.Result),
            PlantKind.Layout => ForPrograms(ResultTables.Layout(report)),
            _ => ForPrograms(new PlanTables(report).Plan()),
        };

        using var csv = CsvWriter.Create(output, Options, leaveOpen: true);
        WriteRow(csv, table.Columns.Select(column => column.Heading));
        for (var row = 0; row < table.Rows; row++)
        {
            WriteRow(csv, table.Columns.Select(column => column.Cell(row)));
        }
    }

    private static Table ForPrograms(Table table) => table with
    {
        Columns = [.. table.Columns.Select(column =>
            column with { Heading = JsonNamingPolicy.SnakeCaseLower.ConvertName(column.Heading) })],
    };

    private static void WriteRow(CsvWriter csv, IEnumerable<object?> cells)
    {
        foreach (var cell in cells)
        {
            csv.WriteField(cell switch
            {
                string text => FormulaStart().Replace(text, "'"),
                DateTimeOffset time => Spelling.Time(time),
                TimeSpan time => time.TotalMinutes.ToString(CultureInfo.InvariantCulture),
                _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
            });
        }

        csv.EndRecord();
    }

    /// <summary>
    /// Where a spreadsheet could begin a formula. CsvHelper's own guard looks only at a field's first character.
    /// </summary>
    /// <remarks>
    /// Where Excel splits lines at semicolons, it ignores quotes that begin in the middle of a cell. So a cell can
    /// also begin after a semicolon or a line break in the text.
    /// </remarks>
    [GeneratedRegex("""^(?=[\t\r\n]|[\s\p{Cc}\p{Cf}]*[-=+@－＝＋＠])|(?<=[;\r\n])(?=[ \t"]*[-=+@－＝＋＠])""")]
    private static partial Regex FormulaStart();
}
