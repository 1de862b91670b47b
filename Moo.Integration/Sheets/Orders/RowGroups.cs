using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Orders;

/// <summary>Rows that describe one thing together, as an order's operations do.</summary>
internal static class RowGroups
{
    /// <summary>
    /// Groups rows by an id. A row without one belongs to the row above, as in an outline. Ids that differ only in
    /// letter case are one, unless each begins with the same step.
    /// </summary>
    public static List<Row[]> GroupedBy(this IEnumerable<Row> rows, Field id)
    {
        var above = "";
        var named = rows.Select(row => (Row: row, Id: above = row[id].IsBlank ? above : row[id].Cell.Text)).ToList();
        var keys = new Dictionary<string, string>();
        foreach (var alike in named.DistinctBy(row => row.Id).GroupBy(row => Words.Spelling(row.Id)))
        {
            var first = alike.First();
            foreach (var (row, text) in alike)
            {
                keys[text] = text == first.Id || IsNamesake(row, first.Row, id) ? text : first.Id;
            }
        }

        return [.. named.GroupBy(row => keys[row.Id], row => row.Row).Select(group => group.ToArray())];
    }

    /// <summary>The spelling that most of a group's rows have.</summary>
    public static string IdOf(this Row[] rows, Field id, string mend)
    {
        rows[0][id].Required(mend);
        return rows.Select(row => row[id].Id()).OfType<string>().CountBy(text => text)
            .DefaultIfEmpty(new("", 0)).MaxBy(spelling => spelling.Value).Key;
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
                    $"{row[field].Shown} differs from {Spelling.Quote(first[field].Cell.Text)} in "
                    + $"{first[field].Place}, and the two rows belong together. Make them the same, or clear one.");
            }
        }

        return value;
    }

    private static bool IsNamesake(Row row, Row first, Field id)
    {
        var step = row[StepFields.Step];
        var isOther = !step.IsBlank && step.Cell.Text == first[StepFields.Step].Cell.Text;
        row.Table.Transcript.Warn(
            $"{row[id].Place}: {row[id].Shown} is taken as {(isOther ? "another than" : "the same as")} "
            + $"{Spelling.Quote(first[id].Cell.Text)} in {first[id].Place}.");
        return isOther;
    }
}
