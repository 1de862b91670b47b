using Google.OrTools.Sat;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>States the objectives that follow from when each order is complete.</summary>
internal sealed class Completions(
    CpModel sat, ImmutableArray<Order> orders, DateTimeOffset now, List<LinearExpr> ends, long horizon)
{
    private IEnumerable<(Order Order, LinearExpr End, long Due)> Dated =>
        from each in orders.Zip(ends)
        let due = Minutes.Due(each.First, now)
        where due is not null
        select (each.First, each.Second, due.Value);

    private List<(Order Order, IntVar Minutes)> Tardiness =>
        field ??= [.. Dated.Select(each => (each.Order, Lateness(each.End, each.Due)))];

    /// <summary>The measure is the greatest of these, and of zero.</summary>
    public IEnumerable<LinearExpr> Terms(Measure measure, Scale scale) => measure switch
    {
        Measure.Makespan => ends,
        Measure.TotalFlowTime => [ends.Total() - orders.Sum(order => Minutes.Release(order, now))],
        Measure.MaxTardiness => Dated.Select(each => each.End - each.Due),
        Measure.LateOrders => [Dated.Select(each => IsLate(each.End, each.Due)).Total()],
        Measure.TotalTardiness => [Tardiness.Select(late => late.Minutes).Total()],
        Measure.WeightedTardiness =>
            [Tardiness.Select(late => (long)(late.Order.Priority * scale.PerUnit) * late.Minutes).Total()],
        _ => throw new ArgumentOutOfRangeException(nameof(measure)),
    };

    private IntVar Lateness(LinearExpr end, long due)
    {
        var minutes = sat.Between(0, Math.Max(0, horizon - due));
        sat.Add(minutes >= end - due);
        return minutes;
    }

    private BoolVar IsLate(LinearExpr end, long due)
    {
        var isLate = sat.Flag();
        sat.When(isLate.Not(), end <= due);
        return isLate;
    }
}
