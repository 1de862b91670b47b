using Moo.Preferences;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Checking;

/// <summary>A list of operations, matched to the steps of a problem and sorted into each machine's lane.</summary>
internal sealed class ClaimedSchedule : IScheduleView
{
    private readonly long[] _workloads;

    /// <param name="state">The problem.</param>
    /// <param name="operations">The schedule.</param>
    /// <param name="leftOut">The ids of the orders that are said to be unscheduled.</param>
    public ClaimedSchedule(ShopState state, IReadOnlyList<Operation> operations, IReadOnlySet<string> leftOut)
    {
        (State, _workloads) = (state, new long[state.Machines.Length]);
        Open = [.. state.Orders.Where(order => !leftOut.Contains(order.Id))];
        (Orders, OrderIndex) = ([.. Open.Select(order => order.Order)], Open.IndexBy(order => order.Id));
        Claims = [.. Open.Select(order => new Claim?[order.Steps.Length])];
        Mismatches = [.. Match(operations), .. Missing()];
        IsWhole = Claims.All(steps => steps.All(claim => claim?.Machine >= 0));
        Calendars = new(state, 1 + (All.Max(claim => (long?)claim.Span.End) ?? 0));
        Unlisted = state.Running(Calendars)
            .Where(entry => leftOut.Contains(entry.Order.Id))
            .ToDictionary(entry => entry.Step.Machine);
        var lanes = All.Where(claim => claim.Duration > 0).ToLookup(claim => claim.Machine);
        Lanes = [.. Machines.Select((_, machine) => Sorted(machine, lanes[machine]))];
        Sequence = state.Plant.Kind == PlantKind.FlowShop ? OneSequence.Of(All.Select(Queued)) : [];
    }

    public ShopState State { get; }

    public Calendars Calendars { get; }

    public DateTimeOffset Now => State.Now;

    public ImmutableArray<OpenOrder> Open { get; }

    public ImmutableArray<Order> Orders { get; }

    public Dictionary<string, int> OrderIndex { get; }

    public ImmutableArray<Machine> Machines => State.Plant.Machines;

    public ImmutableArray<Operation> Previous => State.Problem.Previous.OrNone();

    /// <summary>By order and step; null where the step is missing.</summary>
    public Claim?[][] Claims { get; }

    public IEnumerable<Claim> All => Claims.SelectMany(steps => steps).OfType<Claim>();

    /// <summary>For each machine, the claims that take time on it, by start.</summary>
    public Claim[][] Lanes { get; }

    /// <summary>Each two claims that follow each other on a machine and have not started.</summary>
    public IEnumerable<(Claim First, Claim Second)> Neighbours =>
        Lanes.Select(lane => Array.FindAll(lane, claim => !claim.IsRunning)).SelectMany(lane => lane.Zip(lane.Skip(1)));

    /// <summary>A flow shop's orders in their sequence.</summary>
    public List<string> Sequence { get; }

    /// <summary>
    /// By machine, the running steps of unscheduled orders. They are in no schedule, but there all the same.
    /// </summary>
    public Dictionary<int, (OpenOrder Order, RunningStep Step, long End)> Unlisted { get; }

    /// <summary>The operations that are missing, repeated or strange to the problem.</summary>
    public ImmutableArray<Fault> Mismatches { get; }

    /// <summary>Whether every step has a place, so that objectives have values.</summary>
    public bool IsWhole { get; }

    public ImmutableArray<Step> Steps(int order) => Open[order].Steps;

    public Placement Placement(int order, int step) =>
        Claims[order][step] is var claim ? new(claim!.Machine, claim.Span.Start, claim.Span.End) : default;

    public long Completion(int order) => Claims[order][^1]!.Span.End + Steps(order)[^1].Wait;

    public long Workload(int machine) => _workloads[machine];

    public long ChangeoverTime(int machine) => Lanes[machine].Sum(claim => (long)claim.NeededChangeover);

    // A step that is running is a fact, and has no turn to keep.
    private static Operation Queued(Claim claim) =>
        claim.IsRunning ? claim.Operation with { End = claim.Operation.Start } : claim.Operation;

    private IEnumerable<Fault> Match(IReadOnlyList<Operation> operations)
    {
        var places = Open
            .SelectMany((order, o) => order.Steps.Select((step, s) => (Key: (order.Id, step.Id), Place: (o, s))))
            .ToDictionary(entry => entry.Key, entry => entry.Place);
        foreach (var (index, operation) in operations.Index())
        {
            if (!places.TryGetValue((operation.Order, operation.Step), out var place))
            {
                yield return Claim.Fault(index, operation, "is no step of an open order.");
            }
            else if (Claims[place.o][place.s] is { } earlier)
            {
                yield return Claim.Fault(index, operation, $"is scheduled twice: see operations[{earlier.Index}].");
            }
            else
            {
                Claims[place.o][place.s] = Read(index, operation, Open[place.o], Open[place.o].Steps[place.s]);
            }
        }
    }

    private Claim Read(int index, Operation operation, OpenOrder order, Step step)
    {
        var claim = new Claim(
            index, operation, order, step, new(State.Minute(operation.Start), State.Minute(operation.End)));
        if (step.Options.FirstOrDefault(option => option.Machine == operation.Machine) is not { } option)
        {
            return claim;
        }

        var (machine, duration) = (State.MachineIndex[option.Machine], (long)option.Duration(order.Order.Quantity));
        _workloads[machine] += duration;
        return claim with
        {
            Machine = machine,
            Duration = duration,
            Changeover = operation.Changeover is var (start, end) ? new(State.Minute(start), State.Minute(end)) : null,
        };
    }

    private Claim[] Sorted(int machine, IEnumerable<Claim> claims)
    {
        Claim[] lane = [.. claims.OrderBy(claim => claim.Span.Start)];
        var family = State.Machines[machine].Family;
        foreach (var claim in lane)
        {
            claim.NeededChangeover = claim.IsRunning
                ? 0
                : State.Changeovers[machine].Between(family, claim.Order.Family);
            family = claim.Order.Family;
        }

        return lane;
    }

    private IEnumerable<Fault> Missing() =>
        from o in Enumerable.Range(0, Orders.Length)
        from s in Enumerable.Range(0, Steps(o).Length)
        where Claims[o][s] is null
        select new Fault("operations", Claim.Sentence(Orders[o].Id, Steps(o)[s].Id, "is missing."));
}
