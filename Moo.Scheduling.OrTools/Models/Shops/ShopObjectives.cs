using Google.OrTools.Sat;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>States a shop's objectives. Each is the greatest of some expressions, and most have only one.</summary>
internal sealed class ShopObjectives(ShopModel model)
{
    private readonly CpModel _sat = model.Sat;
    private readonly Shop _shop = model.Shop;
    private readonly Dictionary<LineTimes, Completions> _twins = [];

    private Completions Own => field ??= new(
        _sat,
        [.. _shop.Orders.Select(order => order.Order)],
        _shop.State.Now,
        model.Routes.ConvertAll(route => route[^1].Onward),
        model.Horizon);

    public IntVar Of(IObjective objective, Scale scale)
    {
        var value = _sat.Between(0, scale.Greatest);
        var terms = objective is TwinObjective twin
            ? Replayed(twin.Twin).Terms(twin.Measure, scale)
            : Terms(((Objective)objective).Measure, scale);
        foreach (var term in terms)
        {
            _sat.Add(value >= term);
        }

        return value;
    }

    private IEnumerable<LinearExpr> Terms(Measure measure, Scale scale) => measure switch
    {
        Measure.TotalWorkload => [model.Lanes.Select(lane => lane.Workload).Total()],
        Measure.MaxWorkload => model.Lanes.Select(lane => lane.Workload),
        Measure.WorkloadVariance => [Variance()],
        Measure.ChangeoverTime => [model.Lanes.Select(lane => lane.Changeovers.Minutes).Total()],
        Measure.Cost => [Cost(scale)],
        Measure.PlanChanges => [new PlanChanges(model).Count()],
        Measure.Makespan => [.. Own.Terms(measure, scale), .. model.Lanes.Select(Busy)],
        _ => Own.Terms(measure, scale),
    };

    /// <summary>It follows from the rest, but gives the linear relaxation a hold on the makespan.</summary>
    private LinearExpr Busy(Lane lane) =>
        lane.Queue.Select(way => way.Minutes * way.IsTaken).Total() + lane.Changeovers.Minutes;

    private LinearExpr Cost(Scale scale) =>
        model.Lanes.Zip(_shop.State.Plant.Machines, (lane, machine) =>
            (long)(machine.CostPerHour * (scale.PerUnit / 60)) * (lane.Workload + lane.Changeovers.Minutes)).Total();

    /// <summary>With m machines, the squares of (m × load − total) add up to m³ variances.</summary>
    private IntVar Variance()
    {
        var (count, total) = (model.Lanes.Count, model.Lanes.Select(lane => lane.Workload).Total());
        var widest = count * _shop.Work;
        var squares = model.Lanes.ConvertAll(lane =>
        {
            var (gap, square) = (_sat.Between(0, widest), _sat.Between(0, widest * widest));
            _sat.AddAbsEquality(gap, (count * lane.Workload) - total);
            _sat.AddMultiplicationEquality(square, gap, gap);
            return square;
        });
        var variance = _sat.Between(0, widest * _shop.Work);
        _sat.Add(count * variance == squares.Total());
        return variance;
    }

    private Completions Replayed(LineTimes twin)
    {
        if (!_twins.TryGetValue(twin, out var completions))
        {
            var (rows, horizon) = (twin.For(_shop.Orders.Select(order => order.Id)), ShopScales.HorizonOf(twin));
            _twins[twin] = completions = new(_sat, rows.Orders, rows.Now, model.Line!.Replay(rows, horizon), horizon);
        }

        return completions;
    }
}
