using System.Drawing;
using System.Globalization;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Moo.Integration.Sheets.Example;

/// <summary>Writes sheets for a planner to fill in.</summary>
internal sealed class ExampleWorkbook(Spreadsheet book)
{
    private const int Margin = 3;

    private readonly StyleId _header =
        book.AddStyle(new() { Font = { Bold = true }, Fill = { Color = Color.LightSteelBlue } });

    private readonly StyleId _text = book.AddStyle(Formatted("@"));
    private readonly StyleId _number = book.AddStyle(Formatted("General"));
    private readonly StyleId _day = book.AddStyle(Formatted("yyyy-mm-dd"));
    private readonly StyleId _moment = book.AddStyle(Formatted("yyyy-mm-dd hh:mm"));
    private readonly StyleId _time = book.AddStyle(Formatted("hh:mm"));

    public static byte[] Of(IEnumerable<ExampleSheet> sheets)
    {
        // The library only writes asynchronously. Into memory, it never has to wait.
        using var bytes = new MemoryStream();
        WriteAsync(sheets, bytes).GetAwaiter().GetResult();
        return bytes.ToArray();
    }

    private static async Task WriteAsync(IEnumerable<ExampleSheet> sheets, Stream output)
    {
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true };
        using var book = await Spreadsheet.CreateNewAsync(output, options).ConfigureAwait(false);
        var writer = new ExampleWorkbook(book);
        foreach (var sheet in sheets)
        {
            await writer.WriteAsync(sheet).ConfigureAwait(false);
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    private static Style Formatted(string format) =>
        new() { Format = NumberFormat.Custom(format), Alignment = { Horizontal = HorizontalAlignment.Left } };

    private async Task WriteAsync(ExampleSheet sheet)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var i = 0; i < sheet.Rows[0].Length; i++)
        {
            var values = sheet.Rows.Select(row => row.ElementAtOrDefault(i)).OfType<object>().ToList();
            var column = options.Column(i + 1);
            column.Width = values.Max(value => Convert.ToString(value, CultureInfo.InvariantCulture)!.Length) + Margin;

            // So an id such as 007 keeps its zeros in the rows that the planner adds.
            column.DefaultStyle = values.TrueForAll(value => value is string) ? Formatted("@") : null;
        }

        await book.StartWorksheetAsync(sheet.Name, options).ConfigureAwait(false);
        var header = Array.ConvertAll(sheet.Rows[0], title => new Cell((string?)title, _header));
        await book.AddRowAsync(header).ConfigureAwait(false);
        foreach (var row in sheet.Rows.Skip(1))
        {
            await book.AddRowAsync(Array.ConvertAll(row, CellOf)).ConfigureAwait(false);
        }
    }

    // A date alone has the format of one, since with a time of 00:00 it would be that day's start.
    private Cell CellOf(object? value) => value switch
    {
        null => new((string?)null),
        string text => new(text, _text),
        DateOnly day => new(day.ToDateTime(default), _day),
        DateTime moment => new(moment, _moment),
        TimeOnly time => new(time.ToTimeSpan().TotalDays, _time),
        _ => new(Convert.ToDouble(value, CultureInfo.InvariantCulture), _number),
    };
}
