using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Orders;
using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Plants;

/// <summary>Gathers changeovers from lists and matrices. A machine's own rule takes the place of one for all.</summary>
internal sealed class ChangeoverBook(Problem problem)
{
    private const string Any = ChangeoverRule.Any;

    private static readonly HashSet<string> Shapes = Words.Set("matrix list table times");

    private readonly Dictionary<string, Dictionary<(string From, string To), Rule>> _rules = [];
    private readonly Allowance _allowance = new();

    public KnownIds Machines { get; } = new(problem.Plant.Machines.Select(machine => machine.Id));

    public KnownIds Families { get; } = new(
        problem.Plant.Products.Select(product => product.Family ?? product.Id)
            .Concat(problem.Orders.Where(order => order.Product is null).Select(order => order.Id))
            .Concat(problem.Plant.Machines.Select(machine => machine.Family)));

    /// <summary>The machine that a sheet is named after, as "Changeovers lathe" is, or else all.</summary>
    public string MachineOf(Grid grid, Transcript transcript)
    {
        var rest = Forms.Changeovers.AfterName(grid) ?? "";
        var machine = rest == "" ? null : Machines.Find(rest);
        if (machine is null && !Words.Split(rest).All(Shapes.Contains))
        {
            transcript.Refuse(new(
                grid.Place(1, 0),
                $"The sheet is named after {Spelling.Quote(rest)}, which is no machine. Rename it. "
                + Spelling.Suggest(rest, Machines.All)));
        }

        return machine ?? Any;
    }

    public void ReadList(Table table)
    {
        var named = MachineOf(table.Grid, table.Transcript);
        foreach (var row in table.Rows)
        {
            Add(
                MachinesIn(row[StepFields.Machine]) ?? [named],
                Family(row[PlantFields.FromFamily]),
                Family(row[PlantFields.ToFamily]),
                row[PlantFields.Changeover].Required("Give the minutes that the change takes."));
        }
    }

    /// <summary>The machines that a cell names; null if it is blank.</summary>
    public ImmutableArray<string>? MachinesIn(Entry entry) =>
        entry.IsBlank ? null : entry.MeansAll(Machines) ? [Any] : entry.KnownIds(Machines, "machine");

    public string Family(Entry entry)
    {
        var family = entry.MeansAll(Families) ? Any : entry.Id(Families) ?? Any;
        if (family != Any && Families.Find(family) is null)
        {
            entry.Conventions.Transcript.Warn(
                $"{entry.Place}: No product is of the family {Spelling.Quote(family)}, so its changeovers never apply.",
                $"family {family}");
        }

        return family;
    }

    public void Add(ImmutableArray<string> machines, string from, string to, Entry time)
    {
        if (time.Minutes() is not { } minutes)
        {
            return;
        }

        foreach (var machine in machines)
        {
            _allowance.Spend(machine == Any ? Machines.All.Count : 1);
            var rules = _rules.TryGetValue(machine, out var known) ? known : _rules[machine] = [];
            if (!rules.TryAdd((from, to), new(minutes, time)) && rules[(from, to)].Minutes != minutes)
            {
                time.Refuse(
                    $"The change from {Spelling.Quote(from)} to {Spelling.Quote(to)} is also in "
                    + $"{rules[(from, to)].Entry.Place}. Keep one.");
            }
        }
    }

    public ImmutableArray<ChangeoverRule> Of(Machine machine) =>
    [
        .. (_rules.GetValueOrDefault(machine.Id) ?? [])
            .UnionBy(_rules.GetValueOrDefault(Any) ?? [], rule => rule.Key)
            .Select(rule => new ChangeoverRule(rule.Key.From, rule.Key.To, rule.Value.Minutes)),
    ];

    private readonly record struct Rule(decimal Minutes, Entry Entry);
}
