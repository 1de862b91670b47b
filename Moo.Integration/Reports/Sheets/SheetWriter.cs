using System.Drawing;
using System.Globalization;
using Moo.Integration.Reports.Tables;
using Moo.Preferences;
using Moo.Scheduling;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Column = Moo.Integration.Reports.Tables.Column;

namespace Moo.Integration.Reports.Sheets;

/// <summary>Writes tables as sheets, each with a frozen header in its first row.</summary>
internal sealed class SheetWriter(Spreadsheet book)
{
    private const int MostRows = 1_048_576;
    private const int WidestColumn = 70;
    private const int TimeWidth = 20;

    /// <summary>Excel shows a longer text as ### in the format for text.</summary>
    private const int LongestAsText = 255;

    /// <summary>Before this, spreadsheets have no dates, or disagree on them by a day.</summary>
    private static readonly DateTime FirstDate = new(1900, 3, 1);

    private readonly StyleId _heading = book.AddStyle(Heading(HorizontalAlignment.Left));
    private readonly StyleId _numberHeading = book.AddStyle(Heading(HorizontalAlignment.Right));

    // In the format for text, =1+1 and 007 stay as they are even when someone edits the cell.
    private readonly StyleId _text = book.AddStyle(Body("@", HorizontalAlignment.Left));
    private readonly StyleId _prose = book.AddStyle(Body(null, HorizontalAlignment.Left));
    private readonly StyleId _time = book.AddStyle(Body("ddd yyyy-mm-dd hh:mm", HorizontalAlignment.Left));
    private readonly StyleId _whole = book.AddStyle(Body("#,##0", HorizontalAlignment.Right));
    private readonly StyleId _number = book.AddStyle(Body(null, HorizontalAlignment.Right));
    private readonly StyleId _share = book.AddStyle(Body("0%", HorizontalAlignment.Right));

    public async Task WriteAsync(Table table, string name)
    {
        if (table.Rows >= MostRows)
        {
            throw new InvalidInputException(new Fault(
                "", $"The sheet {Spelling.Quote(name)} would pass Excel's {Report.Say(MostRows)} rows. Write CSV."));
        }

        var options = new WorksheetOptions { FrozenRows = 1, ShowGridlines = false };
        var cells = new Cell[table.Columns.Length];
        foreach (var (i, column) in table.Columns.Index())
        {
            var first = table.CellsOf(column).FirstOrDefault();
            var heading = first is TimeSpan ? $"{column.Heading} (min)" : column.Heading;
            cells[i] = new(CellText.Of(heading), first is null or string or DateTimeOffset ? _heading : _numberHeading);
            options.Column(i + 1).Width = Math.Min(WidestColumn, Math.Max(heading.Length, Width(table, column)) + 4);
        }

        await book.StartWorksheetAsync(name, options).ConfigureAwait(false);
        await book.AddRowAsync(cells).ConfigureAwait(false);
        for (var row = 0; row < table.Rows; row++)
        {
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = CellOf(table.Columns[i].Cell(row));
            }

            await book.AddRowAsync(cells).ConfigureAwait(false);
        }
    }

    private static double Width(Table table, Column column) => table.CellsOf(column).FirstOrDefault() switch
    {
        null or Share => 0,
        DateTimeOffset => TimeWidth,
        string => table.CellsOf(column).Max(text => ((string)text).Length) * 1.1,
        _ => table.CellsOf(column).Max(number => Report.Say(number is TimeSpan time ? time.TotalMinutes : number).Length)
            + 2,
    };

    private Cell CellOf(object? cell) => cell switch
    {
        null => new((string?)null, _prose),
        string text => new(CellText.Of(text), text.Length > LongestAsText ? _prose : _text),
        DateTimeOffset time when time.DateTime < FirstDate => new(Spelling.Time(time), _text),
        DateTimeOffset time => new(time.DateTime, _time),
        TimeSpan time => CellOf(time.TotalMinutes),
        Share share => new(share.Value, _share),
        double number => new(number, double.IsInteger(number) ? _whole : _number),
        _ => CellOf(Convert.ToDouble(cell, CultureInfo.InvariantCulture)),
    };

    private static Style Heading(HorizontalAlignment side)
    {
        var style = Body(null, side);
        (style.Font.Bold, style.Fill.Color) = (true, Color.FromArgb(0xE8, 0xEE, 0xF7));
        return style;
    }

    private static Style Body(string? format, HorizontalAlignment side) => new()
    {
        Format = format is null ? null : NumberFormat.Custom(format),
        Alignment = { Horizontal = side, Vertical = VerticalAlignment.Top, WrapText = true, Indent = 1 },
        Border = { Bottom = { BorderStyle = BorderStyle.Thin, Color = Color.FromArgb(0xDF, 0xE3, 0xE8) } },
    };
}
