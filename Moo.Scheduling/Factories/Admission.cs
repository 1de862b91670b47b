using Moo.Preferences;
using Moo.Scheduling.Factories.Annealing;
using Moo.Scheduling.Factories.Drafting;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Factories;

/// <summary>Settles which orders can be planned, and proves it with a first plan for them.</summary>
/// <remarks>Each round ends with a plan, or else leaves out an order, loosens a pin or looks further ahead.</remarks>
internal sealed class Admission
{
    private const long Year = 366 * 24 * 60;

    private readonly Dictionary<string, string> _reasons = [];

    /// <exception cref="InvalidInputException">Pins contradict each other or the plant.</exception>
    public Admission(ShopState state)
    {
        State = state;
        Calendars = new(state, FirstHorizon(state));
        while (!TryPlan())
        {
        }
    }

    /// <summary>The problem, without the starts of the pins that the service had to loosen.</summary>
    public ShopState State { get; private set; }

    public Calendars Calendars { get; private set; }

    public Factory Factory { get; private set; } = null!;

    public Draft Skeleton { get; private set; } = null!;

    /// <inheritdoc cref="Drafting.Skeleton.Light"/>
    public Draft? LightSkeleton { get; private set; }

    public Agenda FirstPlan { get; private set; } = null!;

    /// <summary>For each admitted order, a completion that no schedule beats.</summary>
    public int[] Alone { get; private set; } = [];

    public List<string> Notes { get; } = [];

    public IEnumerable<UnscheduledOrder> Unscheduled =>
        State.Orders
            .Where(order => _reasons.ContainsKey(order.Id))
            .Select(order => new UnscheduledOrder(order.Id, _reasons[order.Id]));

    /// <summary>Far enough for any plan worth having, unless calendars are very thin.</summary>
    private static long FirstHorizon(ShopState state)
    {
        var fixedTimes = state.Orders.Select(order => order.Ready)
            .Concat(state.Pins.Values.Select(pin => state.Minute(pin.Start ?? state.Now)));
        var work = state.Orders.Sum(order =>
            order.Steps.Sum(step => (long)step.Options[0].Duration(order.Order.Quantity)));
        return fixedTimes.Append(0).Max() + Year + (32 * work / state.Machines.Length);
    }

    private bool TryPlan()
    {
        var alone = new EmptyShop(State, Calendars, withChangeovers: false);
        if (Refuse(alone.Stranded.Where(entry => !_reasons.ContainsKey(entry.Order.Id))))
        {
            return false;
        }

        RefuseFollowers();
        Factory = new(new(State, [.. State.Orders.Where(order => !_reasons.ContainsKey(order.Id))]), Calendars);
        Alone = [.. Factory.Shop.Open.Select(order => (int)alone.Completions[State.OrderIndex[order.Id]]!.Value)];
        var conflicts = new PinConflicts(Factory);
        if (Loosen(conflicts.Plain()))
        {
            return false;
        }

        var previous = new Repair(Factory, State.Problem.Previous.OrNone());
        var skeleton = new Skeleton(Factory, State.Problem.Previous.IsDefaultOrEmpty ? null : previous);
        if (Refuse(skeleton.Outcome.Stranded))
        {
            return false;
        }

        var draft = skeleton.Outcome.Succeeded ? skeleton.Draft
            : previous.WithLoosePins() is { } start
                && new Rescue(Factory).From(start) is { } rescued ? Draft.Of(Factory, rescued)
            : null;
        LightSkeleton = skeleton.Light();
        return draft is null ? !Loosen(conflicts.Missed(skeleton)) : TryDispatch(draft);
    }

    private bool TryDispatch(Draft skeleton)
    {
        var measure = (Objective.For(State.Problem)[0] as Objective)?.Measure ?? Measure.TotalTardiness;
        var foreman = new Foreman(Factory, skeleton, new(Factory, measure) { Tolerance = double.PositiveInfinity });
        (Skeleton, FirstPlan) = (skeleton, foreman.Build()!);
        return !Refuse(foreman.Stranded);
    }

    private bool Refuse(IEnumerable<int> nodes) =>
        Refuse(nodes.Select(node => (Factory.Shop.Open[Factory.Shop.OrderOf[node]], Factory.Shop.StepOf(node))));

    /// <summary>
    /// Leaves out the orders of stranded steps, unless a longer horizon may help. It tells whether there were any.
    /// </summary>
    private bool Refuse(IEnumerable<(OpenOrder Order, Step Step)> stranded)
    {
        var obstacles = stranded.Select(entry =>
            (entry.Order.Id, Cause: Obstacle.Of(State, Calendars, entry.Order, entry.Step))).ToList();
        if (Calendars.Horizon < Calendars.Farthest && obstacles.Exists(entry => !entry.Cause.IsFinal))
        {
            Calendars = new(State, 10 * Calendars.Horizon);
            return true;
        }

        obstacles.ForEach(entry => _reasons[entry.Id] = entry.Cause.Reason);
        return obstacles.Count > 0;
    }

    private void RefuseFollowers()
    {
        foreach (var order in State.FeedersFirst.Select(index => State.Orders[index]))
        {
            if (order.After.FirstOrDefault(id =>
                _reasons.ContainsKey(id) || !State.OrderIndex.ContainsKey(id)) is { } other)
            {
                var fate = _reasons.ContainsKey(other)
                    || State.Problem.Misfits.Any(misfit => misfit.Order == other) ? "cannot be planned"
                    : State.IsCancelled(other) ? "is cancelled: take it out of 'after'"
                    : "has not been received";
                _reasons.TryAdd(order.Id, $"It comes after order {Spelling.Quote(other)}, which {fate}.");
            }
        }
    }

    /// <summary>
    /// Refuses pins that cannot be kept. The service must go on, so there they only lose their start.
    /// </summary>
    private bool Loosen(List<(Pin Pin, string Message)> conflicts)
    {
        var pins = State.Problem.Pins.OrNone();
        if (conflicts.Count > 0 && !State.Problem.IsLive)
        {
            var places = pins.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
            Validator.Require(
                [.. conflicts.Select(conflict => new Fault($"pins[{places[conflict.Pin]}]", conflict.Message))]);
        }

        if (conflicts.Count > 0)
        {
            var loose = conflicts.Select(conflict => conflict.Pin).ToHashSet();
            Notes.AddRange(conflicts.Select(conflict => $"{conflict.Message} Until then it keeps only its machine."));
            State = new(
                State.Problem with
                {
                    Pins =
                    [.. pins.Select(pin => loose.Contains(pin) ? pin with { Start = null } : pin)]
                },
                State.Now);
        }

        return conflicts.Count > 0;
    }
}
