using Google.OrTools.Sat;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>States <see cref="Objective.PlanChanges"/>, for the steps that the previous plan has too.</summary>
internal sealed class PlanChanges(ShopModel model)
{
    private readonly CpModel _sat = model.Sat;
    private readonly Dictionary<Job, int> _numbers = model.Jobs.Index().ToDictionary(job => job.Item, job => job.Index);
    private readonly Dictionary<(Job, Job), BoolVar> _before = [];

    public LinearExpr Count()
    {
        var jobs = model.Jobs.ToDictionary(job => job.Key);
        var previous = model.Shop.State.Problem.Previous.OrNone()
            .Where(old => jobs.ContainsKey((old.Order, old.Step)))
            .OrderBy(old => old.Start)
            .ToLookup(old => old.Machine, old => jobs[(old.Order, old.Step)]);
        var common = previous.SelectMany(lane => lane).ToHashSet();
        var kept = previous.Where(lane => model.Shop.State.MachineIndex.ContainsKey(lane.Key)).SelectMany(lane =>
        {
            var ways = model.Lanes[model.Shop.State.MachineIndex[lane.Key]].Ways;
            var rivals = ways.Where(way => common.Contains(way.Job)).ToDictionary(way => way.Job, way => way.IsTaken);
            return lane.Zip(lane.Prepend(null), (job, predecessor) => Follows(job, predecessor, rivals));
        });
        return common.Count - kept.OfType<BoolVar>().Total();
    }

    /// <summary>A flag that puts a step right after its predecessor on a machine; null if that cannot be.</summary>
    /// <param name="job">The step.</param>
    /// <param name="predecessor">None if it was the first.</param>
    /// <param name="rivals">Whether each common step that the machine may run does run there.</param>
    private BoolVar? Follows(Job job, Job? predecessor, Dictionary<Job, BoolVar> rivals)
    {
        if (!rivals.TryGetValue(job, out var isHere) || (predecessor is not null && !rivals.ContainsKey(predecessor)))
        {
            return null;
        }

        var follows = _sat.Flag();
        _sat.AddBoolAnd(predecessor is null ? [isHere] : [isHere, rivals[predecessor], Before(predecessor, job)])
            .OnlyEnforceIf(follows);
        foreach (var (other, isHereToo) in rivals.Where(rival => rival.Key != job && rival.Key != predecessor))
        {
            ILiteral[] earlier = predecessor is null ? [] : [Before(other, predecessor)];
            _sat.AddBoolOr([follows.Not(), isHereToo.Not(), Before(job, other), .. earlier]);
        }

        return follows;
    }

    // Steps that start together, as instants may, count in the sequence in which the problem lists them.
    private ILiteral Before(Job first, Job second)
    {
        if (_numbers[first] > _numbers[second])
        {
            return Before(second, first).Not();
        }

        if (!_before.TryGetValue((first, second), out var before))
        {
            _before[(first, second)] = before = _sat.Flag();
            _sat.When(before, first.Stint.Start <= second.Stint.Start);
            _sat.When(before.Not(), first.Stint.Start > second.Stint.Start);
        }

        return before;
    }
}
