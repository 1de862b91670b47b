using Moo.Preferences;

namespace Moo.Scheduling.Formats.Points;

/// <summary>Reads sets of points from text with one point on each line.</summary>
internal sealed class PointText
{
    private const int MostFaults = 10;

    private static readonly string[] LabelColumns = ["", "id", "index", "no", "row", "rank", "run", "set"];

    private readonly string[] _lines;
    private readonly char _separator;
    private readonly Row[] _rows;
    private readonly PointNumbers _numbers;

    /// <summary>The first row of numbers, whose shape the others must have.</summary>
    private readonly Row? _first;

    private PointText(string text)
    {
        _lines = text.ReplaceLineEndings("\n").Split('\n');
        var lines = Array.ConvertAll(_lines, PointCells.WithoutComment);
        _separator = PointCells.Separator(lines);
        _rows = [.. lines.Select((line, index) => new Row(index + 1, line, PointCells.Split(line, _separator)))];
        _first = Array.Find(_rows, row => row.IsNumbers);
        _numbers = new(_separator, _rows.Where(row => row.IsNumbers).SelectMany(row => row.Cells));
    }

    public static PointTable Parse(string text) => new PointText(text).Table();

    private PointTable Table()
    {
        var headings = _rows.TakeWhile(row => row != _first).Where(IsHeading).ToArray();
        var skipped = headings.Select(row => row.Text).ToHashSet();
        List<Fault> faults = [.. HeaderFaults(headings.LastOrDefault())];
        List<List<double[]>> sets = [[]];
        foreach (var row in _rows.TakeWhile(_ => faults.Count < MostFaults))
        {
            // Files that were joined repeat their header.
            if (row.Cells.Length == 0 || skipped.Contains(row.Text))
            {
                sets.Add([]);
            }
            else if ((_numbers.Complaint(row.Text, row.Values) ?? ShapeComplaint(row)) is { } complaint)
            {
                faults.Add(new($"line {row.Number}", complaint));
            }
            else
            {
                sets[^1].Add([.. row.Values.Select(cell => PointNumbers.Read(cell)!.Value)]);
            }
        }

        Validator.Require(faults);
        return _first is null
            ? throw new InvalidInputException(new Fault("", "There are no points. Write one on each line, as in 1 3."))
            : Named(new(sets.FindAll(set => set.Count > 0), []), _first);
    }

    /// <summary>The header is the last line above the points that has a name for each column.</summary>
    private PointTable Named(PointTable table, Row first) => (
        from row in _rows.Take(first.Number - 1).Reverse()
        let isComment = row.Text == ""
        orderby isComment
        from separator in (char[])[_separator, '\t']
        let cells = PointCells.Split(isComment ? _lines[row.Number - 1].TrimStart('#', ' ') : row.Text, separator)
        let names = cells.SkipWhile(cell => cell == "").ToArray()
        where names.Length == first.Values.Length
        select table with { Names = names, IsNamedInComment = isComment }).FirstOrDefault(table);

    /// <summary>A line that could be a point with a slip in it is not a heading.</summary>
    private bool IsHeading(Row row) =>
        row.Values is [var head, ..] values && !PointCells.LooksLikeValue(head)
        && (!values.Any(PointCells.LooksLikeValue) || (_first is not null && values.Length != _first.Values.Length));

    private IEnumerable<Fault> HeaderFaults(Row? header)
    {
        if (header is not { Cells: [var name, _, ..] names } || _first is null)
        {
            yield break;
        }

        if (names.Length == _first.Cells.Length && _first.Indent == 0
            && LabelColumns.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            yield return new($"line {header.Number}", "The first column seems to number the rows. Remove it.");
        }
        else if (_separator == ',' && names.Length < _first.Cells.Length && !header.Text.Contains(' '))
        {
            yield return new(
                $"line {header.Number}",
                $"There are {names.Length} names for {_first.Cells.Length} values. Name each column, and write "
                + "decimal points if commas separate the values.");
        }
    }

    private string? ShapeComplaint(Row row) => row switch
    {
        _ when _first is null => null,
        _ when row.Values.Length != _first.Values.Length =>
            $"The number of values is {row.Values.Length}, but on line {_first.Number} it is {_first.Values.Length}. "
            + "Give one for each objective"
            + (_separator == ',' ? ", with decimal points and no thousands separators." : "."),
        _ when row.Indent != _first.Indent =>
            $"The values are not in the columns of line {_first.Number}. Fill in the missing one.",
        _ => null,
    };

    private sealed record Row(int Number, string Text, string[] Cells)
    {
        /// <summary>The cells after any empty columns at the left.</summary>
        public string[] Values { get; } = Cells is ["", ..] ? [.. Cells.SkipWhile(cell => cell == "")] : Cells;

        public int Indent => Cells.Length - Values.Length;

        public bool IsNumbers => Values.Length > 0 && Values.All(cell => PointNumbers.Read(cell) is not null);
    }
}
