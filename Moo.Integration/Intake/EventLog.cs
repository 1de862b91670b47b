using Moo.Scheduling;
using Key = (System.Type Kind, string Subject, string? Step, System.DateTimeOffset? At);

namespace Moo.Integration.Intake;

/// <summary>
/// The events of an <see cref="OrderBook"/>: each step's latest start and end, and what befell the machines.
/// </summary>
internal sealed class EventLog
{
    private const int MostMachineEvents = 100_000;

    private readonly OrderedDictionary<Key, PlantEvent> _events = [];
    private int _machineEvents;

    /// <summary>Begins with a problem's events. Of two downtimes that begin together, the longer counts.</summary>
    public EventLog(ImmutableArray<PlantEvent> events)
    {
        foreach (var happening in events.OrNone()
            .OrderBy(each => each is MachineDown down ? down.Until ?? DateTimeOffset.MaxValue : each.At))
        {
            _events[KeyOf(happening)] = happening;
        }
    }

    public ImmutableArray<PlantEvent> All => [.. _events.Values];

    /// <summary>The machine or the order that an event is about.</summary>
    public static string SubjectOf(PlantEvent happening) => KeyOf(happening).Subject;

    /// <summary>
    /// Adds a valid event. A downtime with the same machine and beginning as a known one corrects it.
    /// </summary>
    /// <param name="happening">The event.</param>
    /// <param name="planned">For the end of a step, the machine that it was planned on.</param>
    /// <param name="now">The clock. A report that is dated after it can be corrected by an earlier one.</param>
    public Verdict Put(PlantEvent happening, string? planned, DateTimeOffset now)
    {
        var key = KeyOf(happening);
        var known = _events.GetValueOrDefault(key);
        if (happening is OperationFinished { Machine: null } end)
        {
            happening = end with { Machine = (known as OperationFinished)?.Machine ?? planned };
        }

        if (known == happening || (known?.At > happening.At && known.At <= now))
        {
            return new(known == happening ? ItemStatus.Duplicate : ItemStatus.Stale);
        }

        if (known is null && key.Step is null && ++_machineEvents > MostMachineEvents)
        {
            return new(ItemStatus.Rejected, $"The book is full at {MostMachineEvents} machine events.");
        }

        _events[key] = happening;
        return new(ItemStatus.Accepted);
    }

    private static Key KeyOf(
        PlantEvent happening) => happening switch
        {
            MachineDown down => (typeof(MachineDown), down.Machine, null, down.At),
            MachineUp up => (typeof(MachineUp), up.Machine, null, up.At),
            OperationStarted start => (typeof(OperationStarted), start.Order, start.Step, null),
            OperationFinished end => (typeof(OperationFinished), end.Order, end.Step, null),
            _ => throw new ArgumentException("This is none of the four kinds of event.", nameof(happening)),
        };
}
