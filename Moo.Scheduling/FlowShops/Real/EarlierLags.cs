using Moo.Scheduling.Factories.Compiling;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>Finds the <see cref="Lags"/> with which crews serve a sequence as they did in an earlier plan.</summary>
internal sealed class EarlierLags(Factory factory, int[] sequence)
{
    private readonly Dictionary<int, int> _places = Precedence.Turns(sequence);
    private readonly int[] _lags = new int[Lags.Count(factory)];

    // The last task on each machine and of each order, and each crew's last call.
    private readonly Past[] _machines = new Past[factory.Stations.Length];
    private readonly Past[] _orders = new Past[sequence.Length];
    private readonly (int Round, int Place, int Slot)[] _calls = new (int, int, int)[factory.Rosters.Length];

    public int[] Of(ImmutableArray<Operation> earlier)
    {
        var tasks = factory.Shop.Match(earlier).SelectMany(pair => Tasks(pair.Node, pair.Operation));
        foreach (var (slot, start, end) in tasks.OrderBy(task => (task.Start, task.End)))
        {
            Follow(slot, start, end);
        }

        return _lags;
    }

    private IEnumerable<(int Slot, long Start, long End)> Tasks(int node, Operation operation)
    {
        var state = factory.Shop.State;
        if (operation.Changeover is { } changeover)
        {
            yield return (Lags.OfChangeover(node), state.Minute(changeover.Start), state.Minute(changeover.End));
        }

        yield return (Lags.OfStep(node), state.Minute(operation.Start), state.Minute(operation.End));
    }

    private void Follow(int slot, long start, long end)
    {
        var (node, order) = (Lags.Node(slot), factory.Shop.OrderOf[Lags.Node(slot)]);
        var way = factory.Ways[factory.Shop.FirstOption[node]];
        var feeders = (factory.Feeders[node] ?? []).Select(feeder => _orders[factory.Shop.OrderOf[feeder]]);
        Past[] awaited =
        [
            new(_places[order], End: 0),
            way.Time > 0 ? _machines[way.Machine] : default,
            .. Lags.IsOfStep(slot) ? feeders.Append(_orders[order]) : [],
        ];
        var round = Call(slot, _places[order], awaited.Max(past => past.Round), start > awaited.Max(past => past.End));
        _machines[way.Machine] = way.Time > 0 ? new(round, end) : _machines[way.Machine];
        _orders[order] = Lags.IsOfStep(slot) ? new(round, end + factory.Wait[node]) : _orders[order];
    }

    /// <summary>Gives a task's round. If it has waited, it calls on its crew after all that began before it.</summary>
    private int Call(int slot, int place, int round, bool hasWaited)
    {
        if (Lags.Crew(factory, slot) is not Factory.NoCrew and var crew)
        {
            var last = _calls[crew];
            if (hasWaited && (round, place, slot).CompareTo(last) < 0)
            {
                round = last.Round + ((place, slot).CompareTo((last.Place, last.Slot)) < 0 ? 1 : 0);
                _lags[slot] = round - place;
            }

            _calls[crew] = (round, place, slot).CompareTo(last) > 0 ? (round, place, slot) : last;
        }

        return round;
    }

    private readonly record struct Past(int Round, long End);
}
