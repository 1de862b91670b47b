using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Orders;

/// <summary>Reads routings with a row for each step, or for each machine that can run it.</summary>
internal sealed class RoutingRows(Table table, Plant plant, Places places)
{
    private readonly KnownIds _machines = new(plant.Machines.OrNone().Select(machine => machine.Id));
    private readonly KnownIds _crews = new(plant.Crews.OrNone().Select(crew => crew.Id));

    /// <summary>
    /// A product's run time is for each unit, as in ERP systems, unless another column is. An order's is for all.
    /// </summary>
    private bool RunsPerUnit => table.HeadingOf(StepFields.Run).IsPerUnit
        ?? (table.Form.Fields[0] != OrderFields.Id && !table.Has(StepFields.PerUnit));

    /// <summary>Reads the rows of one product or order, whose JSON path is given.</summary>
    public ImmutableArray<Step> Read(Row[] rows, string path)
    {
        var steps = new StepSequence(table).Of(rows);
        return [.. steps.Select((step, i) => Read(step.Id, step.Rows, $"{path}.routing[{i}]"))];
    }

    /// <summary>Says how a run time is taken, if its header leaves that open.</summary>
    public void MentionRunTime()
    {
        if (table.HeadingOf(StepFields.Run) is { Text: not "", IsPerUnit: null } run)
        {
            var (taken, other) = RunsPerUnit ? ("one unit", "total") : ("the whole quantity", "per unit");
            table.Warn($"{Spelling.Quote(run.Text)} is taken as the time for {taken}. If it is not, add '({other})'.");
        }
    }

    private Step Read(string id, Row[] rows, string path)
    {
        places.Add(path, rows[0], StepFields.Step);
        places.Add($"{path}.options", rows[0][StepFields.Machine]);
        places.Add($"{path}.crew", rows.Filling(StepFields.Crew)[StepFields.Crew]);
        var options = new List<MachineOption>();
        foreach (var row in rows)
        {
            var (minutes, perUnit) = Times(row);
            foreach (var machine in row[StepFields.Machine].Required("Name the step's machine.").Ids(_machines))
            {
                places.Add($"{path}.options[{options.Count}]", row, StepFields.Machine);
                options.Add(new(machine, minutes, perUnit));
            }
        }

        return new(id, [.. options])
        {
            Crew = rows.Agreed(StepFields.Crew, row => row[StepFields.Crew].Id(_crews)),
            WaitMinutes = rows.Agreed(StepFields.Wait, row => row[StepFields.Wait].Minutes()) ?? 0,
            Resumable = rows.Agreed(StepFields.Resumable, row => row[StepFields.Resumable].Flag()) ?? true,
        };
    }

    // An export may show a run time beside the cycle time that it was computed from, or a total beside its parts.
    private void RequireDistinct(Row row, IReadOnlyCollection<Field> given)
    {
        var (minutes, run) = (StepFields.Minutes, StepFields.Run);
        var whole = given.Contains(minutes) && table.HeadingOf(minutes).Name.Contains("total") ? minutes
            : given.Contains(run) && table.HeadingOf(run).IsPerUnit is null ? run
            : null;
        var part = given.FirstOrDefault(field => field != whole && (field != StepFields.Setup || whole != run));
        if (whole is not null && part is not null)
        {
            row[whole].Refuse(
                $"{row[whole].Shown} may include {row[part].Shown}, or come on top of it. Remove one column"
                + $"{table.Form.Option(whole, "")}. Only 'Setup time' and 'Minutes per unit' are sure to add up.",
                "overlapping times");
        }
    }

    private (decimal Minutes, decimal PerUnit) Times(Row row)
    {
        if (StepFields.Times.All(field => row[field].IsBlank))
        {
            row[StepFields.Times.First(table.Has)].Required("Give the time that the step takes, or 0.");
        }

        var (minutes, perUnit) = (0m, 0m);
        var times = StepFields.Times.Select(field => (field, Time: row[field].Minutes() ?? 0)).Where(t => t.Time > 0);
        var given = times.ToDictionary();
        RequireDistinct(row, given.Keys);
        foreach (var (field, time) in given)
        {
            var isPerUnit = field == StepFields.Run
                ? RunsPerUnit
                : table.HeadingOf(field).IsPerUnit ?? field == StepFields.PerUnit;
            (minutes, perUnit) = isPerUnit ? (minutes, perUnit + time) : (minutes + time, perUnit);
        }

        return (minutes, perUnit);
    }
}
