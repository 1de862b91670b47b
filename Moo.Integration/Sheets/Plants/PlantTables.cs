using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Orders;
using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Plants;

/// <summary>A workbook's tables, with their headers checked and no cell read yet.</summary>
internal sealed class PlantTables
{
    private readonly Dictionary<string, Table> _tables = [];

    public PlantTables(IReadOnlyList<Grid> grids, Form orders, Conventions conventions, Places places)
    {
        var roles = new SheetRoles(grids, orders, conventions.Options, conventions.Transcript);
        (Conventions, Settings) = (conventions, new(roles[Forms.Settings], conventions, places));
        conventions.Options = Settings.Complete(conventions.Options);
        var forms = roles.RoutesOrders ? Forms.Tables.Replace(Forms.Routings, Forms.Operations) : Forms.Tables;
        foreach (var form in forms.Where(form => roles[form] is not null))
        {
            _tables[form.Title] = Open(roles[form]!, form);
        }

        var steps = this[Forms.Routings];
        (Routings, Operations) = steps?.Form == Forms.Operations ? (null, steps) : (steps, (Table?)null);
        ChangeoverLists = [.. roles.Changeovers.Where(IsList).Select(grid => Open(grid, Forms.Changeovers))];
        ChangeoverMatrices = roles.Changeovers.FindAll(grid => !IsList(grid));
        Orders = roles[orders] is { } sheet ? OpenOrders(sheet, orders) : null;
    }

    public Conventions Conventions { get; }

    public SettingsSheet Settings { get; }

    /// <summary>The steps of products.</summary>
    public Table? Routings { get; }

    /// <summary>The steps of orders, if they stand apart from them.</summary>
    public Table? Operations { get; }

    public Table? Orders { get; }

    /// <summary>Whichever table holds the steps.</summary>
    public Table? Steps => Routings ?? Operations ?? (Orders?.Has(StepFields.Machine) == true ? Orders : null);

    public List<Table> ChangeoverLists { get; }

    public List<Grid> ChangeoverMatrices { get; }

    public Table? this[Form form] => _tables.GetValueOrDefault(form.Title);

    // A matrix may have "From" and "To" as labels, but not in one row with a third column.
    private static bool IsList(Grid grid) =>
        Forms.Changeovers.FindHeader(grid) is var (index, fields)
        && fields.IsSupersetOf([PlantFields.FromFamily, PlantFields.ToFamily]) && grid.Lines[index].Filled.Count() > 2;

    private Table Open(Grid grid, Form form)
    {
        var table = new Table(grid, form, Conventions);
        table.CloseHeader();
        return table;
    }

    private Table OpenOrders(Grid grid, Form form)
    {
        var products = new KnownIds(Routings?.Rows.Select(row => row[OrderFields.Product].Cell.Text) ?? []);
        var needs = Operations is null ? form.Needs : [[OrderFields.Id]];
        var table = new Table(grid, form with { Known = (OrderFields.Product, products), Needs = needs }, Conventions);
        OrderTable.Settle(table, hasProducts: Routings is not null);
        return table;
    }
}
