using System.Diagnostics;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Integration.Intake;

/// <summary>
/// The plant, orders, events, preference and pick in force. Messages change it one at a time and whole, and it always
/// makes a problem that can be solved, so no message can harm the planning of another.
/// </summary>
internal sealed class OrderBook(Problem problem, int maxOrders)
{
    private readonly Lock _gate = new();
    private readonly OrderShelf _orders = new(problem, maxOrders);
    private readonly EventLog _events = new(problem.Events);
    private readonly Offers _offers = new();
    private volatile Problem _problem = problem with { IsLive = true };
    private Lazy<Dictionary<(string Order, string Step), string>> _planned = MachinesOf(problem.Previous.OrNone());
    private Solution? _pick;
    private long _sequence;
    private long _revision;
    private long _inputRevision;
    private TaskCompletionSource _nextMessage = NewSignal();

    public Plant Plant => _problem.Plant;

    /// <summary>The orders by id, for use inside <see cref="Write"/>.</summary>
    public IReadOnlyDictionary<string, Order> Orders => _orders.ById;

    /// <summary>Where the book stands now.</summary>
    public BookMark Mark
    {
        get
        {
            lock (_gate)
            {
                return new(_sequence, _revision, _nextMessage.Task);
            }
        }
    }

    /// <summary>The problem, and the schedule that the planner picked as it was published.</summary>
    public (Problem Problem, Solution? Pick, BookMark Mark) Snapshot()
    {
        lock (_gate)
        {
            return (Current(), _pick, Mark);
        }
    }

    /// <summary>Lets the planner pick from a version that is about to be published.</summary>
    public void Offer(long version, Result result, Solution inForce, BookMark planned)
    {
        lock (_gate)
        {
            _planned = MachinesOf(inForce.Operations);
            _offers.Add(version, result.Solutions, isOutdated: planned.Revision < _inputRevision);
        }
    }

    /// <summary>Makes one message's changes, and gives the message its sequence number.</summary>
    public (long Sequence, T Outcome) Write<T>(Func<T> changes)
    {
        lock (_gate)
        {
            var outcome = changes();
            Interlocked.Exchange(ref _nextMessage, NewSignal()).SetResult();
            return (++_sequence, outcome);
        }
    }

    /// <summary>Adds or replaces a valid order.</summary>
    public Verdict Put(Order order) => Input(_orders.Put(order));

    /// <summary>
    /// Adds a valid event. A step that ends on no known machine is taken to have run where it was planned.
    /// </summary>
    public Verdict Put(PlantEvent happening, DateTimeOffset now) => Input(_events.Put(
        happening,
        happening is OperationFinished end ? _planned.Value.GetValueOrDefault((end.Order, end.Step)) : null,
        now));

    /// <summary>
    /// Puts a valid plant in force. Orders that are finished stay so, whatever becomes of their routings.
    /// </summary>
    public Verdict Put(Plant plant, DateTimeOffset now)
    {
        var before = new Handover(Current(), now);
        var verdict = plant.Id != Plant.Id
            ? new(
                ItemStatus.Rejected,
                $"This service plans {Spelling.Quote(Plant.Id)}, which names its topics. Keep that id.")
            : SameContent.Of(plant, Plant) ? new(ItemStatus.Duplicate)
            : _orders.Refit(plant);
        if (verdict.Status == ItemStatus.Accepted)
        {
            _problem = _problem with { Plant = plant, Completed = before.Completed(), LastUses = before.LastUses() };
        }

        return Input(verdict);
    }

    /// <summary>
    /// How a preference fails to fit. Judged without the orders, it stays valid whatever becomes of them.
    /// </summary>
    public ImmutableArray<Fault> FaultsOf(Preference preference) =>
        Validator.PreferenceFaults(_problem with { Orders = [], Preference = preference });

    /// <summary>Puts a valid preference in force, which ends the planner's pick.</summary>
    public Verdict Put(Preference preference)
    {
        var isNews = preference != _problem.Preference || _pick is not null;
        (_problem, _pick) = (_problem with { Preference = preference }, null);
        return isNews ? Input(new(ItemStatus.Accepted)) : new(ItemStatus.Accepted);
    }

    /// <summary>Puts a published schedule in force.</summary>
    public Verdict Pick(long version, long rank)
    {
        var (solution, verdict) = _offers.Find(version, rank);
        if (solution is null || solution == _pick)
        {
            return solution is null ? verdict : new(ItemStatus.Duplicate);
        }

        (_pick, _revision) = (solution, _revision + 1);
        return verdict;
    }

    private Problem Current() => _problem with
    {
        Orders = _orders.Fitting,
        Misfits = _orders.Misfits.RemoveAll(misfit => _problem.Completed.ContainsKey(misfit.Order)),
        Events = _events.All,
    };

    private Verdict Input(Verdict verdict)
    {
        Debug.Assert(_gate.IsHeldByCurrentThread, "Changes go through Write.");
        if (verdict.Status == ItemStatus.Accepted)
        {
            _inputRevision = ++_revision;
            _offers.Outdate();
        }

        return verdict;
    }

    private static Lazy<Dictionary<(string Order, string Step), string>> MachinesOf(ImmutableArray<Operation> plan) =>
        new(() => plan.ToDictionary(operation => (operation.Order, operation.Step), operation => operation.Machine));

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);
}
