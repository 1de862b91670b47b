using Moo.Integration.Storage;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Book;

/// <summary>
/// The events of an <see cref="OrderBook"/>: each step's latest start and end, and what befell the machines.
/// </summary>
internal sealed class EventLog
{
    private const string Kind = "event";
    private const int MostMachineEvents = 100_000;
    private const int MostEvents = 2_000_000;

    private readonly Dictionary<string, (PlantEvent Event, long Position)> _events;
    private readonly Changes _changes;
    private int _machineEvents;
    private long _lastPosition;

    public EventLog(StoredState stored, Changes changes)
    {
        (_events, _changes) = (stored.ReadAll(Kind, Read).ToDictionary(entry => KeyOf(entry.Event)), changes);
        _machineEvents = _events.Values.Count(entry => OrderOf(entry.Event) is null);
        _lastPosition = _events.Values.Select(entry => entry.Position).DefaultIfEmpty().Max();
    }

    /// <summary>All of them, as they came.</summary>
    public ImmutableArray<PlantEvent> All =>
        [.. _events.Values.OrderBy(entry => entry.Position).Select(entry => entry.Event)];

    /// <summary>The order that an event is about; null if it is about a machine.</summary>
    public static string? OrderOf(PlantEvent happening) =>
        (happening as OperationStarted)?.Order ?? (happening as OperationFinished)?.Order;

    /// <summary>The machine or the order that an event is about.</summary>
    public static string SubjectOf(PlantEvent happening) =>
        OrderOf(happening) ?? (happening as MachineDown)?.Machine ?? ((MachineUp)happening).Machine;

    public bool HasEnded(string order, string step) =>
        _events.ContainsKey(KeyOf(new OperationFinished(order, step, default)));

    /// <summary>
    /// Adds a valid event. A downtime with the same machine and beginning as a known one corrects it.
    /// </summary>
    /// <param name="happening">The event.</param>
    /// <param name="planned">For the end of a step, the machine that it was planned on.</param>
    /// <param name="now">The clock. A report that is dated after it can be corrected by an earlier one.</param>
    public Verdict Put(PlantEvent happening, string? planned, DateTimeOffset now)
    {
        var key = KeyOf(happening);
        var (known, position) = _events.GetValueOrDefault(key);
        if (happening is OperationFinished { Machine: null } end)
        {
            happening = end with { Machine = (known as OperationFinished)?.Machine ?? planned };
        }

        if (known == happening || (known?.At > happening.At && known.At <= now))
        {
            return new(known == happening ? ItemStatus.Duplicate : ItemStatus.Stale);
        }

        var added = known is null && OrderOf(happening) is null ? 1 : 0;
        if (_machineEvents + added > MostMachineEvents)
        {
            return new(ItemStatus.Rejected, $"The book is full at {MostMachineEvents} machine events.");
        }

        if (known is null && _events.Count >= MostEvents)
        {
            return new(ItemStatus.Rejected, $"The book is full at {MostEvents} events.");
        }

        _machineEvents += added;
        Keep(key, happening, known is null ? ++_lastPosition : position);
        return new(ItemStatus.Accepted);
    }

    public void Remove(Func<PlantEvent, bool> isOver)
    {
        foreach (var (key, (happening, _)) in _events.Where(entry => isOver(entry.Value.Event)).ToList())
        {
            _events.Remove(key);
            _changes.Delete(key);
            _machineEvents -= OrderOf(happening) is null ? 1 : 0;
        }
    }

    private static (PlantEvent Event, long Position) Read(JsonFields fields) =>
        (EventJson.Read(fields["event"].Required(""), PlantClock.Utc), fields["position"].WholeNumber() ?? 0);

    private static string KeyOf(PlantEvent happening) => happening switch
    {
        MachineDown down => Changes.Key(Kind, "down", down.Machine, $"{down.At.UtcTicks}"),
        MachineUp up => Changes.Key(Kind, "up", up.Machine, $"{up.At.UtcTicks}"),
        OperationStarted start => Changes.Key(Kind, "started", start.Order, start.Step),
        OperationFinished end => Changes.Key(Kind, "finished", end.Order, end.Step),
        _ => throw new ArgumentException("This is none of the four kinds of event.", nameof(happening)),
    };

    private void Keep(string key, PlantEvent happening, long position)
    {
        _events[key] = (happening, position);
        _changes.Put(key, json =>
        {
            json.WriteNumber("position", position);
            json.WriteStartObject("event");
            EventWriter.WriteMembers(json, happening);
            json.WriteEndObject();
        });
    }
}
