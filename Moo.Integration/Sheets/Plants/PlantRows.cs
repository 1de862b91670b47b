using Moo.Integration.Sheets.Orders;
using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;
using static Moo.Integration.Sheets.Plants.PlantFields;

namespace Moo.Integration.Sheets.Plants;

/// <summary>Reads crews, machines, products and downtime. Each method takes the plant as far as it is known.</summary>
internal sealed class PlantRows(Places places)
{
    public ImmutableArray<Crew> Crews(Table? table, Plant plant)
    {
        var calendars = new KnownIds(plant.Calendars.Select(calendar => calendar.Id));
        return Each(table, "plant.crews", CrewId, row => new Crew(row[CrewId].Id() ?? "")
        {
            Size = (int)(row[Size].WholeNumber() ?? 1),
            Calendar = row[Calendar].Id(calendars),
        });
    }

    public ImmutableArray<Machine> Machines(Table table, Plant plant)
    {
        var calendars = new KnownIds(plant.Calendars.Select(calendar => calendar.Id));
        var crews = new KnownIds(plant.Crews.Select(crew => crew.Id));
        places.Add("plant.machines", new Row(table, table.Header.Line)[MachineId]);
        return Each(table, "plant.machines", MachineId, row => new Machine(row[MachineId].Id() ?? "")
        {
            Calendar = row[Calendar].Id(calendars),
            CostPerHour = row[Cost].Number() ?? 0,
            Family = row[Family].Id(),
            ChangeoverCrew = row[ChangeoverCrew].Id(crews),
        });
    }

    /// <summary>Without a list of machines, they are those that the steps name, in whatever letter case.</summary>
    public ImmutableArray<Machine> Implied(IEnumerable<Table?> tables)
    {
        var none = new KnownIds([]);
        var named = tables.SelectMany(table => table?.Rows ?? [])
            .SelectMany(row => row[StepFields.Machine].Ids(none), (row, id) => (Row: row, Id: id))
            .DistinctBy(machine => Words.Plain(machine.Id))
            .ToList();
        foreach (var (i, machine) in named.Index())
        {
            places.Add($"plant.machines[{i}]", machine.Row[StepFields.Machine]);
        }

        return [.. named.Select(machine => new Machine(machine.Id))];
    }

    public ImmutableArray<Product> Products(Table routings, Table? list, Plant plant)
    {
        var (steps, key) = (new RoutingRows(routings, plant, places), OrderFields.Product);
        var ids = new KnownIds(routings.Rows.Select(row => row[key].Cell.Text));
        var listed = (list?.Rows ?? []).ToLookup(row => row[ProductId].Id(ids) ?? "");
        if (listed.Select(rows => rows.Key).Except(ids.All).ToList() is [_, ..] idle)
        {
            list!.Warn($"Products that have no routing: {Spelling.List(idle)}.");
        }

        return [.. routings.Rows.GroupedBy(key).Select(Read)];

        Product Read(Row[] rows, int index)
        {
            var (path, id) = ($"plant.products[{index}]", rows[0][key].Required("Name the step's product.").Id() ?? "");
            places.Add(path, rows[0], key);
            steps.MentionRunTime();
            Row[] all = [.. listed[id], .. rows];
            return new(id, steps.Read(rows, path)) { Family = all.Agreed(Family, row => row[Family].Id()) };
        }
    }

    public ImmutableArray<PlantEvent> Downtime(Table? table, Plant plant)
    {
        var (clock, machines) = (PlantClock.Of(plant), new KnownIds(plant.Machines.Select(machine => machine.Id)));
        return Each<PlantEvent>(table, "events", StepFields.Machine, row => new MachineDown(
            row[StepFields.Machine].Id(machines) ?? "",
            row[At].Required("Give the time at which the machine stops.").Instant(clock) ?? default,
            row[Until].Instant(clock, dateMeansEnd: true)));
    }

    private ImmutableArray<T> Each<T>(Table? table, string path, Field id, Func<Row, T> read) =>
    [
        .. (table?.Rows ?? []).Select((row, i) =>
        {
            places.Add($"{path}[{i}]", row, id);
            return read(row);
        }),
    ];
}
