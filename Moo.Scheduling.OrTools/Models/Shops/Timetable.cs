using Google.OrTools.Sat;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>
/// A shop with a flag for each minute at which a step could start on a machine. It keeps only routings and machines,
/// and has a solution if any schedule ends by a deadline. Where the deadline is near, its linear relaxation refutes
/// what a search over intervals cannot.
/// </summary>
internal sealed class Timetable
{
    private const double MostTerms = 200_000;

    private readonly CpModel _sat = new();
    private readonly ShopState _state;
    private readonly List<Slot> _slots = [];

    private Timetable(Shop shop, long deadline)
    {
        _state = shop.State;
        foreach (var order in shop.Orders)
        {
            Route(order, deadline);
        }

        var uses = from slot in _slots
                   from minute in Enumerable.Range(slot.Start, slot.Minutes)
                   group slot.IsTaken by (slot.Machine, minute);
        foreach (var rivals in uses)
        {
            _sat.AddAtMostOne(rivals);
        }
    }

    public static bool IsSmall(Shop shop, long deadline) =>
        shop.Orders.SelectMany(order => order.Steps.SelectMany(step => Options(shop.State, order, step)))
            .Sum(option => (1.0 + option.Minutes) * (1.0 + deadline)) <= MostTerms;

    public static CpModel Of(Shop shop, long deadline) => new Timetable(shop, deadline)._sat;

    private static IEnumerable<(string Machine, int Minutes)> Options(ShopState state, OpenOrder order, Step step) =>
        state.OptionsOf(order, step).Select(option => (option.Machine, (int)option.Duration(order.Order.Quantity)));

    private void Route(OpenOrder order, long deadline)
    {
        var steps = order.Steps.Where(step => !order.IsRunning(step)).ToList();
        var quickest = steps.ConvertAll(step => (long)Options(_state, order, step).Min(option => option.Minutes));
        var head = order.Running is null ? Math.Max(0, order.Ready) : 0;
        var room = deadline - head - quickest.Sum() - steps.Sum(step => (long)step.Wait);
        var ready = LinearExpr.Constant(head);
        foreach (var (step, least) in steps.Zip(quickest))
        {
            var slots = Place(Options(_state, order, step), head, head + least + room);
            _sat.Add(slots.Select(slot => slot.Start * slot.IsTaken).Total() >= ready);
            ready = slots.Select(slot => (slot.Start + slot.Minutes) * slot.IsTaken).Total() + step.Wait;
            head += least + step.Wait;
        }
    }

    /// <summary>Gives a step one slot between its earliest start and its latest end.</summary>
    private List<Slot> Place(IEnumerable<(string Machine, int Minutes)> options, long earliest, long latest)
    {
        var slots = (from option in options
                     let starts = latest - earliest - option.Minutes + 1
                     where starts > 0
                     from start in Enumerable.Range((int)earliest, (int)starts)
                     select new Slot(option.Machine, start, option.Minutes, _sat.Flag())).ToList();
        _sat.AddExactlyOne(slots.Select(slot => slot.IsTaken));
        _slots.AddRange(slots);
        return slots;
    }

    private sealed record Slot(string Machine, int Start, int Minutes, BoolVar IsTaken);
}
