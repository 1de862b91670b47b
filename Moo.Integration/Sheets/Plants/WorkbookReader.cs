using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Orders;
using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Plants;

/// <summary>Reads a whole problem from one workbook, or from one CSV file of routings.</summary>
internal sealed class WorkbookReader
{
    public Transcript Transcript { get; } = new();

    public Places Places { get; } = new();

    /// <summary>Reads and validates, so that the faults of both come together.</summary>
    /// <param name="content">The file.</param>
    /// <param name="options">What it leaves open.</param>
    /// <param name="isWhole">Whether it holds all its orders, so that references to them can be checked.</param>
    public Problem Read(ReadOnlyMemory<byte> content, SheetOptions options, bool isWhole)
    {
        var orders = OrderTable.FormFor(options, new([]));
        var grids = Spreadsheet.Open(content, options, text => orders.FieldOf(new(text)) is not null, Transcript);
        var tables = new PlantTables(grids, orders, new(options, Transcript), Places);
        RequireRoutings(tables, grids, isWhole);

        // What a missing column does to the rest would only bury it.
        Transcript.RequireSound();
        var problem = WithChangeovers(WithWork(tables.Settings.Problem(Plant(tables)), tables), tables);
        Places.Report(Validator.Validate(problem, withLinks: isWhole), Transcript);
        Transcript.RequireSound();
        return isWhole ? problem with { AsRead = problem } : problem;
    }

    private static Problem WithChangeovers(Problem problem, PlantTables tables)
    {
        var book = new ChangeoverBook(problem);
        tables.ChangeoverLists.ForEach(book.ReadList);
        tables.ChangeoverMatrices.ForEach(grid => new ChangeoverMatrix(grid, tables.Conventions, book).Read());
        var families = new KnownIds(problem.Plant.Products.Select(product => product.Family ?? product.Id));
        var machines = problem.Plant.Machines.Select(machine => machine with
        {
            Changeovers = book.Of(machine),
            Family = machine.Family is { } family ? families.Find(family) ?? family : null,
        });
        return problem with { Plant = problem.Plant with { Machines = [.. machines] } };
    }

    private void RequireRoutings(PlantTables tables, IReadOnlyList<Grid> grids, bool isWhole)
    {
        var steps = tables.Steps;
        if (steps is { IsComplete: true, Rows.IsEmpty: true })
        {
            Transcript.Refuse(steps.Header.Place(0), "There are no steps under this header. Add a row for each.");
        }
        else if (steps is null && Transcript.Refusals == 0 && (isWhole || tables[Forms.Machines] is null))
        {
            Transcript.Refuse(new(
                "",
                "There are no routings. Add a sheet 'Routings' with the columns Product, Step, Machine and Minutes, as "
                + "in the example that 'moo init' writes."
                + (grids is [{ Name: null }] ? "" : $" The sheets are {Spelling.List(grids.Select(g => g.Name!))}.")
                + (tables.Orders is null ? "" : " To plan these orders in another file's plant, use --orders.")));
        }
    }

    private Plant Plant(PlantTables tables)
    {
        var (rows, listed, plant) = (new PlantRows(Places), tables[Forms.Machines], tables.Settings.Plant());
        var calendars = tables[Forms.Shifts] is { } shifts
            ? new CalendarRows(shifts, areNamed: listed?.Has(PlantFields.Calendar) == true, Places)
            : null;
        plant = plant with { Calendars = HolidayRows.AddTo(calendars?.Read() ?? [], tables[Forms.Holidays]) };
        plant = plant with { Crews = rows.Crews(tables[Forms.Crews], plant) };
        plant = plant with { Machines = listed is null ? rows.Implied(tables.Steps!) : rows.Machines(listed, plant) };
        plant = plant with
        {
            Products = tables.Routings is { } routings ? rows.Products(routings, tables[Forms.Products], plant) : [],
        };
        return calendars?.Assign(plant) ?? plant;
    }

    private Problem WithWork(Problem problem, PlantTables tables) => problem with
    {
        Orders = tables.Orders is { } table
            ? [.. new OrderRows(table, problem, Places) { Operations = tables.Operations }.Read().Select(o => o.Order)]
            : [],
        Events = new PlantRows(Places).Downtime(tables[Forms.Downtime], problem.Plant),
    };
}
