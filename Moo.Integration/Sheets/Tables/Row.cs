using Moo.Integration.Sheets.Grids;

namespace Moo.Integration.Sheets.Tables;

/// <summary>A row of a table.</summary>
internal sealed record Row(Table Table, Line Line)
{
    /// <summary>A field's cell. If it has no column, an empty one whose place is the row's first.</summary>
    public Entry this[Field field] => Table.Header.Columns.TryGetValue(field, out var column)
        ? new(Table.Conventions, Table.Grid, Line, column) { Heading = Table.Header.Headings[column] }
        : new(Table.Conventions, Table.Grid, Line, -1);

    /// <summary>Refuses a CSV row whose cells have slipped, as they do after an unquoted <c>1,5</c>.</summary>
    public void RequireAligned()
    {
        var (width, usual) = (Table.Header.Line.Cells.Length, Table.Rows[0].Line.Cells.Length);
        var beyond = Array.FindLastIndex(Line.Cells, cell => !cell.IsEmpty);
        if (Table.Grid.Separator is { } separator && Line.Cells.Length > width
            && (beyond >= width || (separator == ',' && HasSplitNumber() && !IsAsWideAsAll(usual))))
        {
            Table.Transcript.Refuse(
                Table.Grid.Place(Line.Number, width),
                $"Row {Line.Number} has {Line.Cells.Length} cells, but the header has {width}. Put quotes around a "
                + $"value that holds a '{separator}', or name the further column.");
        }
    }

    private bool IsAsWideAsAll(int usual) =>
        Table.Rows.Length > 1 && Line.Cells.Length == usual && Table.Rows[^1].Line.Cells.Length == usual;

    private bool HasSplitNumber() => Table.Header.Columns.Any(pair =>
        pair.Key.Holds is Holds.Number or Holds.Duration && IsDigits(pair.Value) && IsDigits(pair.Value + 1));

    private bool IsDigits(int column) => !Line[column].IsEmpty && Line[column].Text.All(char.IsAsciiDigit);
}
