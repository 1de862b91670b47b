using Google.OrTools.Sat;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>A flow shop's one sequence in a model, as a flag for each pair of orders.</summary>
internal sealed class Line
{
    private readonly CpModel _sat;
    private readonly Shop _shop;
    private readonly Dictionary<string, int> _index;
    private readonly BoolVar[][] _ahead;

    public Line(ShopModel model)
    {
        (_sat, _shop, _index) = (model.Sat, model.Shop, model.Shop.Orders.IndexBy(order => order.Id));
        _ahead = [.. _shop.Orders.Select((_, order) => Enumerable.Range(0, order).Select(_ => _sat.Flag()).ToArray())];
        foreach (var lane in model.Lanes)
        {
            InTurn(lane.Queue.ConvertAll(way => new Visit(_index[way.Job.Order.Id], way.Start, way.End)));
        }

        // Unless one machine sees every order, the flags could form a circle.
        if (!model.Lanes.Exists(lane => lane.Queue.Count == _shop.Orders.Length))
        {
            Pass(_ => 1, _shop.Orders.Length);
        }

        foreach (var (first, second) in RightOfWay.Of(_shop.State, _shop.Orders))
        {
            _sat.AddBoolOr([Ahead(_index[first], _index[second])]);
        }
    }

    /// <summary>The completions of a twin's orders, if it runs them in this sequence.</summary>
    /// <param name="twin">Its rows, in the order of the shop's.</param>
    /// <param name="horizon">A time by which they are all complete.</param>
    public List<LinearExpr> Replay(LineTimes twin, long horizon)
    {
        var ready = twin.Orders.Select(order => LinearExpr.Constant(Minutes.EarliestStart(order, twin.Now))).ToList();
        for (var machine = 0; machine < twin.Machines; machine++)
        {
            foreach (var (order, start, end) in Pass(order => twin.Times[(order * twin.Machines) + machine], horizon))
            {
                _sat.Add(start >= ready[order]);
                ready[order] = end;
            }
        }

        return ready;
    }

    private ILiteral Ahead(int first, int second) =>
        first > second ? _ahead[first][second] : _ahead[second][first].Not();

    /// <summary>Lets every order pass a machine that is no part of the plant.</summary>
    private List<Visit> Pass(Func<int, int> minutes, long horizon)
    {
        var starts = _shop.Orders.Select(_ => _sat.Between(0, horizon)).ToList();
        var visits = starts.Select((start, order) => new Visit(order, start, start + minutes(order))).ToList();
        _sat.AddNoOverlap(starts.Select((start, order) => _sat.NewFixedSizeIntervalVar(start, minutes(order), "")));
        InTurn(visits);
        return visits;
    }

    private void InTurn(List<Visit> visits)
    {
        foreach (var first in visits)
        {
            foreach (var second in visits.Where(other => other.Order != first.Order))
            {
                _sat.When(Ahead(first.Order, second.Order), first.End <= second.Start);
            }
        }
    }

    private sealed record Visit(int Order, LinearExpr Start, LinearExpr End);
}
