namespace Moo.Scheduling.Situation;

/// <summary>When each order would be complete if it had the plant to itself.</summary>
internal sealed class EmptyShop
{
    private readonly ShopState _state;
    private readonly Calendars _calendars;
    private readonly bool _withChangeovers;
    private readonly long _from;
    private readonly long?[] _completions;

    /// <param name="state">The problem.</param>
    /// <param name="calendars">Its open time.</param>
    /// <param name="withChangeovers">
    /// Whether a machine first changes over from its present family. Without that, no schedule beats the result.
    /// </param>
    /// <param name="from">The minute before which nothing new starts.</param>
    public EmptyShop(ShopState state, Calendars calendars, bool withChangeovers, long from = 0)
    {
        (_state, _calendars, _withChangeovers, _from) = (state, calendars, withChangeovers, from);
        _completions = new long?[state.Orders.Length];
        foreach (var order in state.FeedersFirst)
        {
            _completions[order] = Complete(state.Orders[order]);
        }
    }

    /// <summary>The steps that fit on none of their machines.</summary>
    public List<(OpenOrder Order, Step Step)> Stranded { get; } = [];

    /// <summary>When an open order would be complete; null if never.</summary>
    public long? Completion(string order) => _state.OrderIndex.TryGetValue(order, out var i) ? _completions[i] : null;

    private long? Complete(OpenOrder order)
    {
        var fed = order.After.Select(Completion);
        if (fed.Contains(null))
        {
            return null;
        }

        var ready = Math.Max(order.Ready, fed.Max() ?? 0);
        foreach (var step in order.Steps)
        {
            var running = order.IsRunning(step) ? order.Running : null;
            if ((running is null ? End(order, step, ready) : running.End(_state, _calendars)) is not { } end)
            {
                Stranded.Add((order, step));
                return null;
            }

            ready = end + step.Wait;
        }

        return ready;
    }

    private long? End(OpenOrder order, Step step, long ready)
    {
        var pinned = _state.Pins.GetValueOrDefault((order.Id, step.Id))?.Start;
        var start = Math.Max(Math.Max(ready, _from), pinned is { } time ? _state.Minute(time) : 0);
        long? soonest = null;
        foreach (var option in _state.OptionsOf(order, step))
        {
            var (machine, minutes) = (_state.MachineIndex[option.Machine], (long)option.Duration(order.Order.Quantity));
            var end = minutes == 0 ? start
                : SetUp(machine, order.Family) is { } free
                    ? _calendars.Open(machine, step.Crew).Fit(Math.Max(start, free), minutes, step.Resumable)?.End
                : null;
            soonest = soonest is null || end < soonest ? end : soonest;
        }

        return soonest;
    }

    private long? SetUp(int machine, string family) =>
        _withChangeovers
            && _state.Changeovers[machine].Between(_state.Machines[machine].Family, family) is > 0 and var minutes
            ? _calendars.Open(machine, _state.Plant.Machines[machine].ChangeoverCrew).Fit(_from, minutes, true)?.End
            : 0;
}
