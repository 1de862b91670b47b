using Google.OrTools.Sat;
using Moo.Scheduling.OrTools.Native;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>A shop with every rule that <see cref="Checker"/> holds a schedule to.</summary>
internal sealed class ShopModel : IModel
{
    private readonly CompiledShop _compiled;

    public ShopModel(Shop shop, Hours hours, ImmutableArray<Scale> scales, CompiledShop compiled)
    {
        (Shop, Horizon, _compiled) = (shop, hours.Horizon, compiled);
        Routes =
        [
            .. shop.Orders.Select(order => order.Steps.Select(step => new Job(Sat, shop, hours, order, step)).ToList()),
        ];
        var ways = Jobs.SelectMany(job => job.Ways).ToLookup(way => way.Machine);
        Lanes = [.. shop.State.Machines.Select((_, index) => new Lane(Sat, shop, hours, index, [.. ways[index]]))];
        KeepRoutings();
        KeepPins();
        KeepCrews();
        Line = shop.IsLine ? new(this) : null;
        Objectives = [.. shop.Objectives.Zip(scales, new ShopObjectives(this).Of)];
    }

    public CpModel Sat { get; } = new();

    public Shop Shop { get; }

    public long Horizon { get; }

    /// <summary>Each order's steps.</summary>
    public List<List<Job>> Routes { get; }

    public IEnumerable<Job> Jobs => Routes.SelectMany(route => route);

    public List<Lane> Lanes { get; }

    /// <summary>A flow shop's one sequence.</summary>
    public Line? Line { get; }

    public ImmutableArray<IntVar> Objectives { get; }

    /// <summary>CP-SAT leaves work waiting wherever that costs nothing, so Moo times its schedule again.</summary>
    public IEnumerable<TradeOff> Realise(Reply reply)
    {
        ImmutableArray<Operation> operations = [.. Jobs.Select(job => Read(job, reply)).OrderBy(each => each.Start)];
        foreach (var retimed in _compiled.Retimed(operations))
        {
            yield return retimed;
        }

        if (_compiled.Adopt(operations) is { } asItIs)
        {
            yield return asItIs;
        }
    }

    private void KeepRoutings()
    {
        var completions = Routes.ToDictionary(route => route[0].Order.Id, route => route[^1].Onward);
        foreach (var route in Routes)
        {
            var (order, start) = (route[0].Order, route[0].Stint.Start);
            if (order.Running is null)
            {
                Sat.Add(start >= order.Ready);
                order.After.ToList().ForEach(feeder => Sat.Add(start >= completions[feeder]));
            }

            foreach (var (job, next) in route.Zip(route.Skip(1)))
            {
                Sat.Add(next.Stint.Start >= job.Onward);
            }
        }
    }

    // A pin's machine is the only way that its step has.
    private void KeepPins()
    {
        foreach (var job in Jobs)
        {
            if (Shop.State.Pins.GetValueOrDefault(job.Key)?.Start is { } start)
            {
                Sat.Add(job.Stint.Start == Shop.State.Minute(start));
            }
        }
    }

    private void KeepCrews()
    {
        var steps = Lanes.SelectMany(lane => lane.Queue).Select(way => (way.Job.Step.Crew, Booking: way.Booking!));
        var changeovers = Lanes.Select(lane => lane.Changeovers)
            .SelectMany(lane => lane.Bookings.Select(booking => (lane.Crew, Booking: booking)));
        foreach (var crew in steps.Concat(changeovers).Where(each => each.Crew is not null).GroupBy(each => each.Crew))
        {
            var size = Shop.State.CrewOf(crew.Key)!.Size;
            var members = Sat.AddCumulative(size);
            foreach (var booking in crew.Select(each => each.Booking).Concat(Busy(crew.Key!, size)))
            {
                members.AddDemand(booking, 1);
            }
        }
    }

    // What is running is a fact, even if it takes more members than there are.
    private IEnumerable<IntervalVar> Busy(string crew, int size) =>
        Shop.Running.Where(entry => entry.Step.Step.Crew == crew && entry.Step.Minutes > 0)
            .Select(entry => Math.Min(entry.End, Horizon))
            .OrderDescending()
            .Take(size)
            .Select(end => Sat.NewFixedSizeIntervalVar(0, end, ""));

    private Operation Read(Job job, Reply reply)
    {
        var (state, machine) = (Shop.State, job.Ways.Single(way => reply.Holds(way.IsTaken)).Machine);
        var (start, end) = (state.At(reply[job.Stint.Start]), state.At(reply[job.Stint.End]));
        return new(job.Order.Id, job.Step.Id, state.Plant.Machines[machine].Id, start, end)
        {
            Changeover = Lanes[machine].Changeovers.Before(job, reply),
            Tags = job.Order.Order.Tags,
        };
    }
}
