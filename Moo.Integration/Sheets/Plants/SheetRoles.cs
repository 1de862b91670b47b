using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Orders;
using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Plants;

/// <summary>Tells what each sheet of a workbook holds: by its name, or else by its columns.</summary>
internal sealed class SheetRoles
{
    private readonly Dictionary<string, Grid> _sheets = [];
    private readonly List<Grid> _left;
    private readonly Transcript _transcript;

    public SheetRoles(IReadOnlyList<Grid> grids, Form orders, SheetOptions options, Transcript transcript)
    {
        _transcript = transcript;
        _left = [.. grids.Where(grid => grid.Lines.Count > 0 && Words.Key(grid.Name ?? "") != "readme")];
        Assign(orders, options.Sheet is { } name ? OrderTable.Named(grids, name) : null);
        foreach (var form in Forms.Tables.Add(Forms.Settings).Add(orders))
        {
            Assign(form, _left.Where(form.IsNameOf).MinBy(grid => (grid.IsHidden, grid.Name != form.Title)));
        }

        Changeovers = _left.FindAll(grid => Forms.Changeovers.AfterName(grid) is not null);
        _left.RemoveAll(Changeovers.Contains);
        AssignByColumns(orders);
        if (_left is [{ Name: not null }, ..])
        {
            transcript.Warn($"Sheets that are not read: {Spelling.List(_left.Select(grid => grid.Name!))}.");
        }
    }

    public List<Grid> Changeovers { get; }

    /// <summary>Whether the routings are those of orders, as in a list of jobs and their operations.</summary>
    public bool RoutesOrders => this[Forms.Routings] is { } grid && ListsJobs(grid);

    public Grid? this[Form form] => _sheets.GetValueOrDefault(form.Title);

    // Beside a product, a column such as "No." or "Name" is no order.
    private static bool ListsJobs(Grid grid) =>
        Has(Forms.Operations, grid, OrderFields.Id, StepFields.Machine)
        && (!Has(Forms.Routings, grid, OrderFields.Product)
            || grid.Lines[Forms.Operations.FindHeader(grid).Index].Filled.Any(c => OrderFields.NamesJob(new(c.Text))));

    private static bool Has(Form form, Grid grid, params Field[] fields) =>
        form.FindHeader(grid).Fields.IsSupersetOf(fields);

    private void AssignByColumns(Form orders)
    {
        Guess(Forms.Routings, _left.Find(grid => Forms.Routings.Fits(grid) || Forms.Operations.Fits(grid)));
        Guess(orders, this[orders] is null ? OrderTable.Choose(_left, orders, _transcript) : null);
        Guess(Forms.Shifts, _left.Find(grid => Has(Forms.Shifts, grid, PlantFields.Days, PlantFields.Begin)));
        Guess(Forms.Machines, _left.Find(grid => Has(Forms.Machines, grid, PlantFields.MachineId, PlantFields.Cost)));
        if (Changeovers.Count == 0 && Guess(Forms.Changeovers, _left.Find(Forms.Changeovers.Fits)))
        {
            Changeovers.Add(this[Forms.Changeovers]!);
        }

        // A lone table is more likely routings that lack a column than anything else.
        if (_sheets.Count == 0 && _left is [var only])
        {
            Assign(Forms.Routings, only);
        }

        if (this[orders] is null && RoutesOrders && _sheets.Remove(Forms.Routings.Title, out var jobs))
        {
            Assign(orders, jobs);
        }
    }

    private bool Guess(Form form, Grid? grid)
    {
        var isTaken = Assign(form, grid);
        if (isTaken && grid!.Name is { } name)
        {
            _transcript.Warn($"The sheet {Spelling.Quote(name)} is taken as '{form.Title}', by its columns.");
        }

        return isTaken;
    }

    private bool Assign(Form form, Grid? grid) =>
        grid is not null && _sheets.TryAdd(form.Title, grid) && _left.Remove(grid);
}
