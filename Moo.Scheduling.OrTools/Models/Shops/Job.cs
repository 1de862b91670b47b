using Google.OrTools.Sat;
using Google.OrTools.Util;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>One step of one order in a model: its span, and its choice of a machine.</summary>
internal sealed class Job
{
    public Job(CpModel sat, Shop shop, Hours hours, OpenOrder order, Step step)
    {
        (Order, Step) = (order, step);
        var options = shop.State.OptionsOf(order, step)
            .Select(option => (Machine: shop.State.MachineIndex[option.Machine],
                Minutes: (long)option.Duration(order.Order.Quantity)))
            .Select(option => (option.Machine, option.Minutes, Lengths: LengthsOf(shop, hours, option)))
            .ToList();
        var earliest = IsRunning ? order.Running!.Start : 0;
        Stint = new(sat, earliest, hours.Horizon, options.SelectMany(o => o.Lengths.Select(each => each.Length)));
        foreach (var (machine, minutes, lengths) in options)
        {
            var isTaken = sat.Flag();
            var booking = Stint.Place(isTaken, lengths);
            Ways.Add(new(this, machine, minutes, isTaken, minutes == 0 || IsRunning ? null : booking));
        }

        sat.AddExactlyOne(Ways.Select(way => way.IsTaken));

        // It follows from the rest, but bounds the length before a machine is chosen.
        sat.Add(Stint.Length >= Ways.Where(_ => !IsRunning).Select(way => way.Minutes * way.IsTaken).Total());
    }

    public OpenOrder Order { get; }

    public Step Step { get; }

    public (string Order, string Step) Key => (Order.Id, Step.Id);

    public Stint Stint { get; }

    public List<Way> Ways { get; } = [];

    public bool IsRunning => Order.IsRunning(Step);

    /// <summary>When its order can go on.</summary>
    public LinearExpr Onward => Stint.End + Step.Wait;

    private List<(long Length, Domain Starts)> LengthsOf(Shop shop, Hours hours, (int Machine, long Minutes) option) =>
        IsRunning && Order.Running!.Start is var start
            ? [(shop.Running.Find(entry => entry.Order.Id == Order.Id).End - start, new(start))]
        : option.Minutes == 0 ? [(0, new(0, hours.Horizon))]
        : hours.Lengths(option.Machine, Step.Crew, option.Minutes, Step.Resumable);
}
