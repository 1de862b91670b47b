using Google.OrTools.Sat;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>A machine in a model: one step at a time, after the work that is reported or frozen on it.</summary>
internal sealed class Lane
{
    public Lane(CpModel sat, Shop shop, Hours hours, int machine, List<Way> ways)
    {
        (Ways, Queue) = (ways, ways.FindAll(way => way.Booking is not null));
        Changeovers = new(sat, shop, hours, machine, Queue);
        sat.AddNoOverlap(Queue.Select(way => way.Booking!).Concat(Changeovers.Bookings));
        if (shop.FreeFrom(machine) is > 0 and var free)
        {
            Queue.ForEach(way => sat.When(way.IsTaken, way.Start >= free));
        }

        KeepFrozen(sat, shop.State.Freeze);
    }

    /// <summary>Every step that it may run.</summary>
    public List<Way> Ways { get; }

    /// <summary>Those that take time and have not started.</summary>
    public List<Way> Queue { get; }

    public Changeovers Changeovers { get; }

    public LinearExpr Workload => Ways.Select(way => way.Minutes * way.IsTaken).Total();

    private void KeepFrozen(CpModel sat, Freeze freeze)
    {
        var frozen = Queue.Where(way => freeze.Steps.ContainsKey(way.Job.Key))
            .OrderBy(way => freeze.Steps[way.Job.Key].Turn)
            .ToList();
        foreach (var (first, second) in frozen.Zip(frozen.Skip(1)))
        {
            sat.Add(first.End <= second.Start);
        }

        var later = frozen.Count == 0 ? [] : Queue.Except(frozen);
        foreach (var way in later.Where(way => !freeze.MayCutIn(way.Job.Order.Id, way.Job.Step.Id)))
        {
            sat.When(way.IsTaken, frozen[^1].End <= way.Start);
        }
    }
}
