namespace Moo.Scheduling.Situation;

/// <summary>The steps of the previous plan that start, or whose changeovers start, too soon to be changed.</summary>
/// <remarks>
/// They keep their machine and their sequence on it, and no other step cuts in, unless it is pinned to a time or a
/// frozen or pinned step waits for it. A step thaws if its machine can no longer run it, is about to go down with no
/// end in sight or is not the one that it is pinned to, or if its place contradicts the orders as they are now.
/// In a flow shop, the window gives orders their <see cref="RightOfWay"/> instead.
/// </remarks>
internal sealed class Freeze
{
    /// <summary>
    /// A step thaws if it would end less than a week before its machine is lost, as delays could strand it.
    /// </summary>
    private const long Margin = 7 * 24 * 60;

    private readonly ShopState _state;
    private readonly HashSet<(string Order, string Step)> _mayCutIn = [];

    public Freeze(ShopState state)
    {
        _state = state;
        var soon = (state.Plant.Kind == PlantKind.FlowShop ? [] : Window(state))
            .Where(CanStay)
            .OrderBy(planned => planned.Start);
        foreach (var (turn, planned) in Consistent([.. soon]).Index())
        {
            Steps[(planned.Order, planned.Step)] = (planned.Machine, turn);
        }

        if (Steps.Count > 0)
        {
            var timed = state.Pins.Where(pin => pin.Value.Start is not null).Select(pin => pin.Key);
            _mayCutIn = [.. UpTo(Steps.Keys.Concat(timed)).Where(step => !Steps.ContainsKey(step))];
        }
    }

    /// <summary>Each frozen step's machine, and a number that rises along the sequence there.</summary>
    public Dictionary<(string Order, string Step), (string Machine, int Turn)> Steps { get; } = [];

    /// <summary>The operations of the previous plan that are to start in the window, and still can.</summary>
    public static IEnumerable<Operation> Window(ShopState state) =>
        from planned in state.Problem.FreezeMinutes > 0 ? state.Problem.Previous.OrNone() : []
        where state.Minute(planned.Changeover?.Start ?? planned.Start) < Math.Ceiling(state.Problem.FreezeMinutes)
            && state.Waiting(
                planned.Order, planned.Step)?.Options.Any(option => option.Machine == planned.Machine) == true
        select planned;

    public bool MayCutIn(string order, string step) => _mayCutIn.Contains((order, step));

    // A step that is pinned to a time has its place from the pin.
    private bool CanStay(Operation planned) =>
        _state.Machines[_state.MachineIndex[planned.Machine]].LostFrom is var lost
        && !(lost < Math.Max(0, _state.Minute(planned.End)) + Margin)
        && (_state.Pins.GetValueOrDefault((planned.Order, planned.Step)) is not { } pin
            || (pin.Machine == planned.Machine && pin.Start is null));

    /// <summary>Leaves out each step that one before it waits for, so that the rest can be run in this order.</summary>
    private IEnumerable<Operation> Consistent(Operation[] soon)
    {
        var reached = new int[_state.Orders.Length];
        return soon.Where(planned => Reach(planned.Order, planned.Step, reached));
    }

    /// <summary>Some steps, and all that they wait for.</summary>
    private IEnumerable<(string Order, string Step)> UpTo(IEnumerable<(string Order, string Step)> steps)
    {
        var reached = new int[_state.Orders.Length];
        foreach (var (order, step) in steps)
        {
            Reach(order, step, reached);
        }

        return _state.Orders.SelectMany((order, o) => order.Steps.Take(reached[o]).Select(step => (order.Id, step.Id)));
    }

    /// <summary>Counts a step and all that it waits for as reached, and tells whether the step was not yet.</summary>
    /// <param name="order">The order's id.</param>
    /// <param name="step">The step's id.</param>
    /// <param name="reached">For each order, how many of its steps are.</param>
    private bool Reach(string order, string step, int[] reached)
    {
        var index = _state.OrderIndex[order];
        var count = 1 + _state.Orders[index].Steps.TakeWhile(open => open.Id != step).Count();
        var isNew = count > reached[index];
        var pending = new Stack<(int Order, int Count)>([(index, count)]);
        while (pending.TryPop(out var next))
        {
            var feeders = reached[next.Order] == 0 ? _state.Orders[next.Order].After : [];
            reached[next.Order] = Math.Max(reached[next.Order], next.Count);
            foreach (var feeder in feeders.Where(_state.OrderIndex.ContainsKey).Select(id => _state.OrderIndex[id]))
            {
                pending.Push((feeder, _state.Orders[feeder].Steps.Length));
            }
        }

        return isNew;
    }
}
