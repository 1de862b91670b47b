namespace Moo.Integration.Sheets.Grids;

/// <summary>A sheet of a workbook, or a CSV file.</summary>
/// <param name="Name">The sheet's name; null for CSV.</param>
/// <param name="Lines">The rows that hold anything.</param>
internal sealed record Grid(string? Name, IReadOnlyList<Line> Lines)
{
    public bool IsHidden { get; init; }

    /// <summary>What stands between the cells of a CSV file.</summary>
    public char? Separator { get; init; }

    /// <summary>The day whose serial number is 0.</summary>
    public DateTime Epoch { get; init; } = new(1899, 12, 30);

    public static string Letter(int column) =>
        (column < 26 ? "" : Letter((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary><c>D2</c>, <c>Orders!D2</c> or <c>'Week 12'!D2</c>, as Excel's name box takes them.</summary>
    public string Place(int row, int column) =>
        (Name is null ? "" : Name.All(char.IsLetterOrDigit) ? $"{Name}!" : $"'{Name}'!") + $"{Letter(column)}{row}";
}

/// <summary>A row.</summary>
/// <param name="Number">As a spreadsheet shows it.</param>
/// <param name="Cells">From column A. A CSV file's are all there; a workbook's end at the last value.</param>
internal sealed record Line(int Number, Cell[] Cells)
{
    public bool IsHidden { get; init; }

    public IEnumerable<Cell> Filled => Cells.Where(cell => !cell.IsEmpty);

    /// <summary>The index of its first cell that is not empty.</summary>
    public int First => Array.FindIndex(Cells, cell => !cell.IsEmpty);

    public Cell this[int column] => (uint)column < Cells.Length ? Cells[column] : Cell.Empty;
}
