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

    public void Read()
    {
        ImmutableArray<string> machines = [book.MachineOf(grid, conventions.Transcript)];
        var (header, left, hasMachines) = ((Line?)null, 0, false);
        foreach (var (i, line) in grid.Lines.Index())
        {
            var next = grid.Lines[Math.Min(i + 1, grid.Lines.Count - 1)].First;
            if (line.First <= next && line.Filled.Count() == 1)
            {
                machines = TitleMachine(line[line.First].Text) is { } titled ? [titled] : machines;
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

    private Entry At(Line line, int column) => new(conventions, grid, line, column);

    private bool IsHeader(Line line, int left) => line.Cells.Skip(left + 1).Where(cell => !cell.IsEmpty).All(cell =>
        !Numeral.Of(cell.Text).IsNumber
        && (cell.Text == ChangeoverRule.Any || book.Families.Find(cell.Text) is not null));

    private string? TitleMachine(string title) =>
        title.Split([' ', ':', '(', ')'], StringSplitOptions.RemoveEmptyEntries)
            .Prepend(title[(title.IndexOfAny([' ', ':']) + 1)..].Trim())
            .Prepend(title)
            .Select(book.Machines.Find)
            .FirstOrDefault(machine => machine is not null);

    /// <summary>A corner that does not explain the matrix names its machines.</summary>
    private ImmutableArray<string>? CornerMachines(Entry corner) =>
        book.Machines.Find(corner.Cell.Text) is null && Words.Split(corner.Cell.Text).All(word =>
            IsFrom(word) || IsTo(word) || CornerWords.Contains(word) || Units.Seconds(word) is not null)
            ? null
            : book.MachinesIn(corner);

    private void ReadRow(Line line, Line header, int left, ImmutableArray<string> machines)
    {
        // In a machine's name, such as "M1" or "H2", a letter is no unit.
        var corner = CornerMachines(At(header, left)) is null ? new Heading(header[left].Text) : Heading.None;
        var isTurned = corner.Name is [var word, _, ..] && IsTo(word);
        var own = book.Family(At(line, left).Required("Name the family that the machine ran last, or * for any."));
        for (var column = left + 1; column < line.Cells.Length; column++)
        {
            var (time, above) = (At(line, column) with { Heading = corner }, At(header, column));
            if (!time.IsBlank && book.Family(above.Required("Name the family that it runs next.")) is var other
                && (other != own || own == ChangeoverRule.Any))
            {
                book.Add(machines, isTurned ? other : own, isTurned ? own : other, time);
            }
        }
    }
}
