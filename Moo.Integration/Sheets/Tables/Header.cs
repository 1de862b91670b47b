using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Tables;

/// <summary>A table's header row, and the column of each field.</summary>
internal sealed class Header
{
    private const int RowsSampled = 200;
    private const int MostRivals = 20;

    private readonly Dictionary<Field, int> _columns = [];
    private readonly Grid _grid;
    private readonly Form _form;
    private readonly Transcript _transcript;

    public Header(Grid grid, Form form, Transcript transcript)
    {
        (_grid, _form, _transcript) = (grid, form, transcript);
        var index = form.FindHeader(grid).Index;
        Line = grid.Lines.ElementAtOrDefault(index) ?? new(1, []);
        Headings = [.. Line.Cells.Select(cell => cell.IsEmpty ? Heading.None : new Heading(cell.Text))];
        Below = [.. grid.Lines.Skip(index + 1)];
        foreach (var rivals in Enumerable.Range(0, Headings.Length).GroupBy(i => form.FieldOf(Headings[i])))
        {
            if (rivals.Key is { } field)
            {
                _columns[field] = Choose(field, [.. rivals.Take(MostRivals)]);
            }
        }

        TakeUnitsRow();
    }

    public Line Line { get; }

    public Heading[] Headings { get; }

    public List<Line> Below { get; }

    public IReadOnlyDictionary<Field, int> Columns => _columns;

    /// <summary>The columns that have a name and no field.</summary>
    public IEnumerable<int> Spare =>
        Enumerable.Range(0, Headings.Length).Where(i => Headings[i].Text != "" && !_columns.ContainsValue(i));

    public string Place(int column) => _grid.Place(Line.Number, column);

    public void Drop(Field field) => _columns.Remove(field);

    private int Choose(Field field, int[] rivals)
    {
        var ranked = rivals.GroupBy(i => (-Hits(field, i), field.Rank(Headings[i]))).MinBy(tie => tie.Key)!.ToArray();
        var filled = Array.FindAll(ranked, i => Below.Exists(line => !line[i].IsEmpty));
        var first = filled.FirstOrDefault(ranked[0]);
        var other = filled.FirstOrDefault(i => Below.Exists(line => line[i].Text != line[first].Text), -1);
        if (other >= 0)
        {
            var (one, two) = (Headings[first], Headings[other]);
            _transcript.Refuse(new(
                Place(other),
                $"Both {Spelling.Quote(two.Text)} here and {Spelling.Quote(one.Text)} in {Place(first)} could be the "
                + $"column '{field.Title}'. Rename or remove one"
                + $"{(one.WholeKey == two.WholeKey ? "" : _form.Option(field, one.Text))}."));
        }

        return first;
    }

    private int Hits(Field field, int column) => _form.Known is var (known, ids) && known == field
        ? Below.Take(RowsSampled).Count(line => ids.Find(line[column].Text) is not null)
        : 0;

    /// <summary>A row of units under the header becomes a part of it.</summary>
    private void TakeUnitsRow()
    {
        if (Below is not [var line, ..] || line.Filled.Any(cell => cell.Text.Any(char.IsDigit))
            || (_columns.TryGetValue(_form.Fields[0], out var own) && Words.Key(line[own].Text) != ""))
        {
            return;
        }

        var measures = _columns.Where(pair => pair.Key.Holds is Holds.Number or Holds.Duration).ToList();
        var ids = _columns.Where(pair => pair.Key.Holds == Holds.Id);
        if (measures.Exists(pair => !line[pair.Value].IsEmpty)
            && ids.All(pair => Words.Key(line[pair.Value].Text) == ""))
        {
            Below.RemoveAt(0);
            foreach (var (_, i) in measures.Where(pair => Words.Key(line[pair.Value].Text) != ""))
            {
                Headings[i] = new($"{Headings[i].Text} ({line[i].Text.Trim('(', ')', '[', ']')})");
            }
        }
    }
}
