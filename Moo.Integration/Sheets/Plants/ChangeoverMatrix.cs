using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Orders;
using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Plants;

/// <summary>
/// Reads matrices of changeovers, from the family at the left to the one above. The machine is named in a first column,
/// in the corner, in a title or in the sheet's name.
/// </summary>
internal sealed class ChangeoverMatrix(Grid grid, Conventions conventions, ChangeoverBook book)
{
    private static readonly HashSet<string> CornerWords = Words.Set("family product changeover changeovers setup time");

    private static readonly HashSet<string> TitleWords = Words.Set("times matrix table in for of all machines");

    // The unit of a title without a machine holds for all below it, and that of a machine's title until the next.
    private Heading? _commonUnit, _ownUnit;

    public void Read()
    {
        ImmutableArray<string> machines = [book.MachineOf(grid, conventions.Transcript)];
        var (header, left, hasMachines) = ((Line?)null, 0, false);
        foreach (var (i, line) in grid.Lines.Index())
        {
            var next = grid.Lines[Math.Min(i + 1, grid.Lines.Count - 1)].First;
            if (line.First <= next && line.Filled.Count() == 1)
            {
                machines = ReadTitle(At(line, line.First), machines);
            }
            else if (header is null || IsHeader(line, left))
            {
                (header, left) = (line, Math.Min(line.First, next));
                hasMachines = StepFields.Machine.Rank(new(line[left].Text)) is not null;
                left += hasMachines ? 1 : 0;
                machines = CornerMachines(At(line, left)) ?? machines;
            }
            else
            {
                machines = (hasMachines ? book.MachinesIn(At(line, left - 1)) : null) ?? machines;
                ReadRow(line, header, left, machines);
            }
        }
    }

    private static bool IsFrom(string word) => PlantFields.FromFamily.Keys.Contains(word);

    private static bool IsTo(string word) => PlantFields.ToFamily.Keys.Contains(word);

    private static bool Explains(string word) =>
        IsFrom(word) || IsTo(word) || CornerWords.Contains(word) || Units.Seconds(word) is not null;

    private Entry At(Line line, int column) => new(conventions, grid, line, column);

    private bool IsHeader(Line line, int left) => line.Cells.Skip(left + 1).Where(cell => !cell.IsEmpty).All(cell =>
        !Numeral.Of(cell.Text).IsNumber
        && (cell.Text == ChangeoverRule.Any || book.Families.Find(cell.Text) is not null));

    /// <summary>Takes a title's unit, and gives its machines, or else those that held so far.</summary>
    private ImmutableArray<string> ReadTitle(Entry title, ImmutableArray<string> machines)
    {
        var text = title.Cell.Text;
        _ownUnit = Units.InTitle(text) is { } unit && book.Machines.Find(unit) is null ? new($"({unit})") : null;
        if (TitleMachines(text) is [_, ..] named)
        {
            return named;
        }

        _commonUnit = _ownUnit ?? _commonUnit;
        if (!Words.Split(text).All(word => Explains(word) || TitleWords.Contains(word)))
        {
            var whose = machines is [ChangeoverRule.Any] ? "all" : Spelling.List(machines);
            conventions.Transcript.Warn($"{title.Place}: {title.Shown} names no machine, so it is taken for {whose}.");
        }

        return machines;
    }

    private ImmutableArray<string> TitleMachines(string title) =>
        (book.Machines.Find(title) ?? book.Machines.Find(title[(title.IndexOfAny([' ', ':']) + 1)..].Trim())) is { } one
            ? [one]
            : [.. title.Split([.. " :(),;/&+"]).Select(book.Machines.Find).OfType<string>().Distinct()];

    /// <summary>A corner that does not explain the matrix names its machines.</summary>
    private ImmutableArray<string>? CornerMachines(Entry corner) =>
        book.Machines.Find(corner.Cell.Text) is null && Words.Split(corner.Cell.Text).All(Explains)
            ? null
            : book.MachinesIn(corner);

    private void ReadRow(Line line, Line header, int left, ImmutableArray<string> machines)
    {
        // In a machine's name, such as "M1" or "H2", a letter is no unit.
        var corner = CornerMachines(At(header, left)) is null ? new Heading(header[left].Text) : Heading.None;
        var isTurned = corner.Name is [var word, _, ..] && IsTo(word);
        var unit = corner.Seconds is null ? _ownUnit ?? _commonUnit ?? corner : corner;
        var own = book.Family(At(line, left).Required("Name the family that the machine ran last, or * for any."));
        for (var column = left + 1; column < line.Cells.Length; column++)
        {
            var (time, above) = (At(line, column) with { Heading = unit }, At(header, column));
            if (!time.IsBlank && book.Family(above.Required("Name the family that it runs next.")) is var other
                && (other != own || own == ChangeoverRule.Any))
            {
                book.Add(machines, isTurned ? other : own, isTurned ? own : other, time);
            }
        }
    }
}
