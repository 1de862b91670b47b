using System.Globalization;

namespace Moo.Scheduling.Formats.Research;

/// <summary>Makes problems of what research files hold: things that have numbers for names, and bare times.</summary>
internal static class Numbered
{
    public static DateTimeOffset Time(long minute) => DateTimeOffset.UnixEpoch.AddMinutes(minute);

    public static Problem Shop(int machines, IEnumerable<IEnumerable<(int Machine, int Time)[]>> jobs)
    {
        ImmutableArray<Machine> listed = [.. Enumerable.Range(0, machines).Select(i => new Machine(Name("M", i)))];
        var orders = jobs.Select((job, j) => new Order(Name("J", j)) { Routing = [.. job.Select(ToStep)] });
        return new(new("shop", listed, []), [.. orders])
        {
            Now = Time(0),
            PlainTimes = true,
            Objectives = [Objective.Makespan],
        };

        Step ToStep((int Machine, int Time)[] options, int s) =>
            new(Name("", s), [.. options.Select(option => new MachineOption(listed[option.Machine].Id, option.Time))]);
    }

    /// <param name="machines">How many there are.</param>
    /// <param name="jobs">Each job's time on each.</param>
    /// <param name="terms">Each job's release, due date and weight, if the file has them.</param>
    public static Problem FlowShop(int machines, IEnumerable<int[]> jobs, IReadOnlyList<JobTerms>? terms = null)
    {
        var shop = Shop(machines, jobs.Select(times => times.Select((time, machine) => new[] { (machine, time) })));
        shop = shop with { Plant = shop.Plant with { Kind = PlantKind.FlowShop } };
        return terms is null ? shop : shop with
        {
            Orders = [.. shop.Orders.Zip(terms, (order, own) => own.ApplyTo(order))],
            Objectives = terms.Any(own => own.Due is not null)
                ? [Objective.Makespan, Objective.TotalTardiness]
                : shop.Objectives,
        };
    }

    public static Problem Layout(
        ImmutableArray<ImmutableArray<double>> distances, IEnumerable<ImmutableArray<ImmutableArray<double>>> flows)
    {
        var layout = new Layout(
            [.. distances.Select((_, i) => new Facility(Name("F", i)))],
            [.. distances.Select((_, i) => new Location(Name("L", i)))],
            [.. flows.Select((matrix, i) => new Flow(Flow.NameAt(i)) { Matrix = matrix })]);
        return new(layout with { Distances = distances }) { PlainTimes = true };
    }

    private static string Name(string prefix, int index) => prefix + (index + 1).ToString(CultureInfo.InvariantCulture);
}
