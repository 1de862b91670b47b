namespace Moo.Integration.Reports.Tables;

/// <summary>Rows under headings, for any format. Cells are made when asked for, so a table takes no room.</summary>
/// <remarks>
/// A cell is null, a string, a number, a <see cref="DateTimeOffset"/>, a <see cref="TimeSpan"/> or a
/// <see cref="Share"/>.
/// </remarks>
internal sealed record Table(string Title, int Rows, ImmutableArray<Column> Columns)
{
    public static Table Of<T>(
        string title, IReadOnlyList<T> items, params IEnumerable<(string Heading, Func<T, object?> Cell)> columns) =>
        new(title, items.Count, [.. columns.Select(each => new Column(each.Heading, row => each.Cell(items[row])))]);

    public IEnumerable<object> CellsOf(Column column) => Enumerable.Range(0, Rows).Select(column.Cell).OfType<object>();

    /// <summary>Without the columns that no row fills, such as due dates in a shop that has none.</summary>
    public Table Trimmed() => Rows == 0 ? this : this with { Columns = [.. Columns.Where(c => CellsOf(c).Any())] };
}
