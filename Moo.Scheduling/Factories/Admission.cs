using Moo.Preferences;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Factories;

/// <summary>Settles which orders can be planned, and proves it with a first plan for them.</summary>
/// <remarks>Each round ends with a plan, or else leaves out an order, loosens a pin or looks further ahead.</remarks>
internal abstract class Admission
{
    private readonly Exclusions _exclusions = new();

    protected Admission(ShopState state) => (State, Calendars) = (state, new(state, FirstHorizon(state)));

    /// <summary>The problem, without the starts of the pins that the service had to loosen.</summary>
    public ShopState State { get; private set; }

    public Calendars Calendars { get; private set; }

    /// <summary>Completions that no schedule beats.</summary>
    public EmptyShop Alone { get; private set; } = null!;

    public Factory Factory { get; private set; } = null!;

    public List<string> Notes { get; } = [];

    public IEnumerable<UnscheduledOrder> Unscheduled => _exclusions.Of(State);

    protected void Settle()
    {
        while (!(TryCompile() && TryPlan()))
        {
        }
    }

    /// <summary>
    /// Plans the factory. What fails goes to <see cref="AllKept"/> or <c>AllFit</c>, for the next round.
    /// </summary>
    protected abstract bool TryPlan();

    /// <summary>Far enough for any plan worth having, unless calendars are very thin.</summary>
    private static long FirstHorizon(ShopState state)
    {
        var pins = state.Pins.Values.Select(pin => state.Minute(pin.Start ?? state.Now));
        var latest = state.Orders.Select(order => order.Ready).Concat(pins).Append(0).Max();
        var work = state.Orders.Sum(order =>
            order.Steps.Sum(step => (long)step.Options[0].Duration(order.Order.Quantity)));
        return latest + Calendars.Year + (32 * work / state.Machines.Length);
    }

    private bool TryCompile()
    {
        Alone = new(State, Calendars, withChangeovers: false);
        if (!AllFit(Alone.Stranded.Where(entry => !_exclusions.Holds(entry.Order.Id))))
        {
            return false;
        }

        _exclusions.AddFollowers(State);
        Factory = new(new(State, [.. State.Orders.Where(order => !_exclusions.Holds(order.Id))]), Calendars);
        return AllKept(new PinConflicts(Factory).Plain());
    }

    protected bool AllFit(IEnumerable<int> stranded) =>
        AllFit(stranded.Select(node => (Factory.Shop.Open[Factory.Shop.OrderOf[node]], Factory.Shop.StepOf(node))));

    /// <summary>Tells whether no step is stranded. If one is, it looks further ahead or leaves the order out.</summary>
    private bool AllFit(IEnumerable<(OpenOrder Order, Step Step)> stranded)
    {
        var obstacles = stranded
            .Select(entry => (entry.Order.Id, Cause: Obstacle.Of(State, Calendars, entry.Order, entry.Step)))
            .ToList();
        if (Calendars.Horizon < Calendars.Farthest && obstacles.Exists(entry => !entry.Cause.IsFinal))
        {
            Calendars = new(State, 10 * Calendars.Horizon);
            return false;
        }

        obstacles.ForEach(entry => _exclusions.Add(entry.Id, entry.Cause.Reason));
        return obstacles.Count == 0;
    }

    /// <summary>
    /// Refuses pins that cannot be kept. The service must go on, so there they only lose their start.
    /// </summary>
    protected bool AllKept(List<(Pin Pin, string Message)> conflicts)
    {
        if (conflicts.Count == 0)
        {
            return true;
        }

        var pins = State.Problem.Pins.ToArray();
        var places = Precedence.Turns(pins);
        var faults = conflicts.ConvertAll(conflict => new Fault($"pins[{places[conflict.Pin]}]", conflict.Message));
        Validator.Require(State.Problem.IsLive ? [] : faults);
        foreach (var (pin, message) in conflicts)
        {
            pins[places[pin]] = pin with { Start = null };
            Notes.Add($"{message} Until then it keeps only its machine.");
        }

        State = new(State.Problem with { Pins = [.. pins] }, State.Now);
        return false;
    }
}
