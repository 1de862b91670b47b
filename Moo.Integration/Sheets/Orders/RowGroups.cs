using Moo.Integration.Sheets.Tables;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Orders;

/// <summary>Rows that describe one thing together, as an order's operations do.</summary>
internal static class RowGroups
{
    /// <summary>Groups rows by an id. A row without one belongs to the row above, as in an outline.</summary>
    public static IEnumerable<Row[]> GroupedBy(this IEnumerable<Row> rows, Field id)
    {
        var above = "";
        return rows.GroupBy(row => above = row[id].IsBlank ? above : row[id].Cell.Text).Select(group => group.ToArray());
    }

    /// <summary>The first row that fills a field.</summary>
    public static Row Filling(this Row[] rows, Field field) => Array.Find(rows, row => !row[field].IsBlank) ?? rows[0];

    /// <summary>The value that the rows give a field. They may leave it out, but not differ.</summary>
    public static T? Agreed<T>(this Row[] rows, Field field, Func<Row, T?> read)
    {
        var first = rows.Filling(field);
        var value = read(first);
        foreach (var row in rows.Where(row => !row[field].IsBlank && row[field].Cell.Text != first[field].Cell.Text))
        {
            if (read(row) is { } other && value is not null && !other.Equals(value))
            {
                row[field].Refuse(
                    $"{row[field].Shown} differs from {Spelling.Quote(first[field].Cell.Text)} in {first[field].Place}, "
                    + "and the two rows belong together. Make them the same, or clear one.");
            }
        }

        return value;
    }
}
