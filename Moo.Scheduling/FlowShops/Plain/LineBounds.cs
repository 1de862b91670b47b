namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>Cheap lower bounds: each order alone on the line, and each machine with all its work.</summary>
internal static class LineBounds
{
    public static double Of(Line line, Lateness measure)
    {
        var (alone, busiest) = (0L, 0L);
        for (var order = 0; order < line.Orders; order++)
        {
            alone = measure.Join(alone, measure.Of(order, line.Releases[order] + line.Work(order)));
        }

        var heads = line.Releases.ToArray();
        for (var machine = 0; machine < line.Machines && measure.Measure == Measure.Makespan; machine++)
        {
            var (wait, load, rest) = (heads.Min(), 0L, long.MaxValue);
            for (var order = 0; order < line.Orders; order++)
            {
                (load, heads[order]) = (load + line.Time(order, machine), heads[order] + line.Time(order, machine));
                rest = Math.Min(rest, line.Releases[order] + line.Work(order) - heads[order]);
            }

            busiest = Math.Max(busiest, wait + load + rest - line.Zero);
        }

        return Math.Max(alone, busiest) / measure.Divisor;
    }
}
