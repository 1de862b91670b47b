using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>Neighbours in a sequence that are timed together, as some have <see cref="Lags"/>.</summary>
internal sealed class Knot(Factory factory, Belt belt, int[] lags)
{
    private readonly List<int> _slots = [];
    private readonly List<long> _calls = [];

    // The round of each node in the knot; zero for the rest.
    private readonly Column<int> _rounds = new(factory.Head(factory.Stations.Length));

    /// <summary>The last round so far. Every order before that place is a part of the knot.</summary>
    public int Reach { get; private set; }

    /// <summary>Queues an order's nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int order, int place)
    {
        for (var node = factory.Shop.First[order]; node <= factory.Shop.Last[order]; node++)
        {
            var changes = belt.Queue(node);
            var round = belt.WayOf(node).Time > 0 ? Math.Max(place, _rounds[belt.Before[node]]) : place;
            round = changes ? Call(Lags.OfChangeover(node), place, round) : round;
            foreach (var feeder in factory.Feeders[node] ?? [])
            {
                round = Math.Max(round, _rounds[feeder]);
            }

            _rounds[node] = Call(Lags.OfStep(node), place, Math.Max(round, _rounds[node - 1]));
        }
    }

    /// <summary>Times what was added and forgets it, and tells whether every node meets its deadline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Time(Column<int> deadlines)
    {
        var fits = true;
        CollectionsMarshal.AsSpan(_calls).Sort();
        foreach (var call in _calls)
        {
            var slot = _slots[(int)call];
            var node = Lags.Node(slot);
            if (Lags.IsOfStep(slot))
            {
                fits &= belt.Run(node) <= deadlines[node];
                _rounds[node] = 0;
            }
            else
            {
                belt.Prepare(node);
            }
        }

        _slots.Clear();
        _calls.Clear();
        Reach = 0;
        return fits;
    }

    private int Call(int slot, int place, int earliest)
    {
        var round = Math.Max(earliest, place + lags[slot]);
        _calls.Add(((long)round << 32) | (uint)_slots.Count);
        _slots.Add(slot);
        Reach = Math.Max(Reach, round);
        return round;
    }
}
