using System.Runtime.InteropServices;
using System.Text;
using ExcelDataReader;
using Moo.Preferences;

namespace Moo.Integration.Sheets.Grids;

/// <summary>Reads the sheets of an .xlsx or .xls file.</summary>
internal static class ExcelGrids
{
    // The library makes every row as wide as the widest, and a format alone can make one as wide as the sheet.
    private const int MostSpanned = 200_000_000;

    // The library asks for code pages by number, which .NET knows only after this.
    static ExcelGrids() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static IReadOnlyList<Grid> Read(ReadOnlyMemory<byte> content, bool isZip)
    {
        try
        {
            var package = isZip ? XlsxPackage.Survey(StreamOf(content)) : null;
            using var reader = isZip
                ? ExcelReaderFactory.CreateOpenXmlReader(StreamOf(content))
                : ExcelReaderFactory.CreateBinaryReader(StreamOf(content));
            return reader.ResultsCount > 0 ? Sheets(reader, package) : throw new InvalidDataException();
        }
        catch (Exception failure) when (failure is not InvalidInputException)
        {
            // Damage comes out of the library as almost any exception.
            throw Spreadsheet.Refusal(
                "The workbook is damaged, has a password, or is of a kind that Moo cannot open. Open it in Excel, "
                + "and save it as a plain .xlsx workbook.");
        }
    }

    private static List<Grid> Sheets(IExcelDataReader reader, XlsxPackage? package)
    {
        var (grids, allowance, spanned) = (new List<Grid>(), new Allowance(), 0L);
        do
        {
            var survey = package?.Of(reader.Name) ?? new() { Rows = reader.RowCount, Columns = reader.FieldCount };
            Allowance.RequireExtent(survey.Rows, survey.Columns);
            spanned += (long)survey.Rows * reader.FieldCount;
            Allowance.Require(spanned, MostSpanned, "cells between the corners of its sheets");
            var lines = Lines(reader, survey, allowance);
            FillMerged(lines, reader.MergeCells ?? [], allowance);
            var grid = new Grid(reader.Name, lines) { IsHidden = reader.VisibleState is "hidden" or "veryhidden" };
            grids.Add(package is { CountsFrom1904: true } ? grid with { Epoch = ExcelCells.MacEpoch } : grid);
        }
        while (reader.NextResult());
        return grids;
    }

    private static List<Line> Lines(IExcelDataReader reader, SheetSurvey survey, Allowance allowance)
    {
        var (lines, cells) = (new List<Line>(), new Cell[survey.Columns]);
        for (var row = 1; row <= survey.Rows && reader.Read(); row++)
        {
            var width = 0;
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = survey.Flaws.TryGetValue((row, column), out var flawed) ? flawed
                    : column < reader.FieldCount ? ExcelCells.Read(reader, column)
                    : Cell.Empty;
                width = cells[column].IsEmpty ? width : column + 1;
            }

            if (width > 0)
            {
                allowance.Spend(width);
                lines.Add(new(row, cells[..width]) { IsHidden = reader.RowHeight == 0 });
            }
        }

        return lines;
    }

    /// <summary>A cell that is merged downwards counts for each of its rows.</summary>
    private static void FillMerged(List<Line> lines, CellRange[] ranges, Allowance allowance)
    {
        int[] numbers = [.. lines.Select(line => line.Number)];
        foreach (var range in ranges)
        {
            var (top, column) = (Array.BinarySearch(numbers, range.FromRow + 1), range.FromColumn);
            var cell = top < 0 ? Cell.Empty : lines[top][column];
            for (var i = top + 1; !cell.IsEmpty && i < lines.Count && numbers[i] <= range.ToRow + 1; i++)
            {
                var missing = Math.Max(0, column + 1 - lines[i].Cells.Length);
                allowance.Spend(1 + missing);
                if (missing > 0)
                {
                    lines[i] = lines[i] with { Cells = [.. lines[i].Cells, .. Enumerable.Repeat(Cell.Empty, missing)] };
                }

                lines[i].Cells[column] = cell;
            }
        }
    }

    private static MemoryStream StreamOf(ReadOnlyMemory<byte> content) =>
        MemoryMarshal.TryGetArray(content, out var bytes)
            ? new(bytes.Array!, bytes.Offset, bytes.Count, writable: false)
            : new(content.ToArray());
}
