using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Factories.Windows;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>
/// Prices the times in a window: exactly where an order ends in it, and by estimate where work leaves it.
/// </summary>
/// <remarks>
/// Work leaves as a part for a later node, as a machine at the rim, or as a member of a crew. In working time it pays
/// the
/// <see cref="Pressure"/> there, and more once it has used up its <see cref="Slack"/>.
/// </remarks>
internal sealed class Tolls(Factory factory, Window window, OrderPrices prices, Pressure pressure)
{
    /// <summary>
    /// The price of a minute beyond the slack, as a multiple of an order's. It is steep: one minute can cost a weekend.
    /// </summary>
    private const double Overdraft = 30;

    /// <summary>
    /// Leaving earlier pays for up to this many steps' time, after which something else would hold the work up.
    /// </summary>
    private const double Foresight = 2;

    private readonly Timeline _line = window.Line;
    private readonly Slack _slack = new(factory, window.Line);
    private readonly Column<Toll> _tolls = new(factory.Shop.Nodes);
    private readonly int[] _allowances = new int[factory.Shop.Orders.Length];
    private readonly List<(int Crew, int Member, Toll Toll)> _reliefs = [];
    private readonly int[] _relieved = new int[factory.Rosters.Length];
    private double _overdraft;
    private double _crews;
    private double _crewsAfterEdit;

    /// <summary>Opens the window and sets its tolls. The pressure must have been worked back to its end.</summary>
    public void Open(int from, int to)
    {
        for (var order = 0; order < _allowances.Length; order++)
        {
            _allowances[order] = prices.Allowance(order);
        }

        _slack.Measure(to, _allowances);
        _overdraft = Overdraft * prices.Urgency;
        window.Open(from, to);
        SetForParts();
        SetForMachines();
        SetForCrews();
    }

    /// <summary>What a settled edit adds to the price by its times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double OfEdit()
    {
        var sum = (_crewsAfterEdit = OfCrews()) - _crews;
        foreach (var (task, old) in _line.Finish.Changes)
        {
            if (factory.IsChangeover(task))
            {
                continue;
            }

            ref readonly var toll = ref _tolls[task];
            var (before, after) = (old + toll.Wait, _line.Finish[task] + toll.Wait);
            sum += toll.Order < 0 ? 0 : prices.Of(toll.Order, after) - prices.Of(toll.Order, before);
            sum += toll.Hours is null ? 0 : OfLeaving(toll, after) - OfLeaving(toll, before);
        }

        return sum;
    }

    /// <summary>Takes note that the edit which was priced last is kept.</summary>
    public void Keep() => _crews = _crewsAfterEdit;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetForParts()
    {
        foreach (var node in window.Nodes)
        {
            var order = factory.Shop.OrderOf[node];
            var toll = Tightest(node) is not JobShop.None and var next
                ? Leaving(next, _line.Done(node), pressure.FromOrder[node], _slack[next])
                : default;
            _tolls[node] =
                toll with { Wait = factory.Wait[node], Order = node == factory.Shop.Last[order] ? order : -1 };
        }
    }

    private void SetForMachines()
    {
        for (var machine = 0; machine < window.Rims.Length; machine++)
        {
            if (window.Rims[machine] is not JobShop.None and var rim)
            {
                var latest = window.RimHasChangeover[machine] ? _slack[rim] : _slack.SetUp(rim);
                _tolls[rim] = Leaving(rim, _line.Finish[rim], pressure.ToMachine[rim], latest);
            }
        }
    }

    /// <summary>Finds the first task after the window that each member of a crew serves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetForCrews()
    {
        _reliefs.Clear();
        Array.Clear(_relieved);
        foreach (var task in _line.Sequence[window.To..])
        {
            var (crew, before) = (_line.CrewOf(task), _line.Relieves[task]);
            if (crew != Factory.NoCrew && (before == 0 || window.Slots[before] < window.Slots.Rim))
            {
                var member = _relieved[crew]++;
                _reliefs.Add((crew, member, Leaving(
                    task, window.Crews.FreeAtEnd(crew, member), pressure.ToCrew[task], _slack[task])));
            }
        }

        _crews = OfCrews();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OfCrews()
    {
        var sum = 0.0;
        foreach (var (crew, member, toll) in _reliefs)
        {
            sum += OfLeaving(toll, window.Crews.FreeAtEnd(crew, member));
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OfLeaving(in Toll toll, int time)
    {
        var worked = toll.Hours!.Worked(time);
        return ((double)toll.Slope * Branchless.Max(worked, toll.Floor))
            + (_overdraft * Branchless.Max(worked, toll.Latest));
    }

    private Toll Leaving(int next, int time, float slope, int latest)
    {
        var hours = _line.Lanes.WayOf(factory.NodeOf(next)).Hours;
        var floor = hours.Worked(time) - (int)(Foresight * factory.TypicalTime);
        return new(hours, slope, floor, hours.Worked(Math.Max(time, latest)), Wait: 0, Order: -1);
    }

    /// <summary>Of the nodes after the window that wait for a node's part, the one with the least slack.</summary>
    private int Tightest(int node)
    {
        var tightest = JobShop.None;
        foreach (var next in factory.After(node))
        {
            tightest = !window.Slots.IsInside(next) && _slack[next] <= _slack[tightest] ? next : tightest;
        }

        return tightest;
    }

    /// <param name="Hours">The working time of the node that it holds up, if there is one.</param>
    /// <param name="Slope">The worth of a working minute there.</param>
    /// <param name="Floor">The working minute before which nothing more is gained.</param>
    /// <param name="Latest">The working minute at which the slack is used up.</param>
    /// <param name="Wait">The clock time from the finish until the work leaves.</param>
    /// <param name="Order">The order that it completes, or −1.</param>
    private readonly record struct Toll(OpenHours? Hours, float Slope, int Floor, int Latest, int Wait, int Order);
}
