using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>Fills a draft by following a sketch.</summary>
internal sealed class Tracer(Factory factory, Draft draft, Sketch sketch)
{
    private readonly int[] _waiting = new int[factory.Shop.Nodes];
    private readonly PriorityQueue<int, (double Time, int Node)> _ready = new();

    // Ordinary nodes are held back until the frozen ones are placed, which never wait for them.
    private readonly List<int> _held = [];
    private int _frozenLeft = factory.Commitments.Frozen.Sum(lane => lane.Count);

    /// <summary>The nodes in the order in which they were taken.</summary>
    public List<int> Taken { get; } = [];

    /// <summary>The nodes that are pinned to a time which they cannot keep.</summary>
    public List<int> Missed { get; } = [];

    /// <summary>The nodes that found no place, though their parts arrived.</summary>
    public List<int> Stranded { get; } = [];

    public bool Succeeded => Missed.Count + Stranded.Count == 0;

    /// <summary>
    /// A whole agenda after a sketch; null if there is none. Only if the sketch would miss a deadline is it bent around
    /// the skeleton.
    /// </summary>
    public static Agenda? Follow(Factory factory, Draft skeleton, Sketch sketch) =>
        Whole(factory, Skeleton.OfPins(factory), sketch) ?? Whole(factory, new(skeleton), sketch);

    /// <summary>Places some nodes, which must include all that they wait for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Tracer Trace(int[] nodes)
    {
        Array.Fill(_waiting, int.MaxValue);
        foreach (var node in nodes)
        {
            _waiting[node] = 1 + factory.Before(node).Length + (factory.Commitments.Turn[node] > 1 ? 1 : 0);
        }

        Array.ForEach(nodes, Release);
        while (_ready.TryDequeue(out var node, out _))
        {
            Take(node);
            foreach (var next in factory.After(node))
            {
                Release(next);
            }

            if (factory.Commitments.Turn[node] is > 0 and var turn)
            {
                PassTurn(factory.Commitments.Frozen[factory.Ways[factory.Shop.FirstOption[node]].Machine], turn);
            }
        }

        return this;
    }

    private static Agenda? Whole(Factory factory, Draft draft, Sketch sketch) =>
        new Tracer(factory, draft, sketch).Trace(factory.Shop.Operations).Succeeded ? draft.ToAgenda() : null;

    private void PassTurn(List<int> frozen, int turn)
    {
        if (turn < frozen.Count)
        {
            Release(frozen[turn]);
        }

        if (--_frozenLeft == 0)
        {
            _held.ForEach(Enqueue);
        }
    }

    private void Release(int node)
    {
        if (--_waiting[node] != 0)
        {
            return;
        }

        if (_frozenLeft > 0 && factory.Commitments.Turn[node] == Commitments.Ordinary)
        {
            _held.Add(node);
        }
        else
        {
            Enqueue(node);
        }
    }

    private void Enqueue(int node)
    {
        var earliest = sketch.Choice[node] == Sketch.Open ? draft.Arrival(node) : double.NegativeInfinity;
        _ready.Enqueue(node, (Math.Max(sketch.Time[node], earliest), node));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(int node)
    {
        Taken.Add(node);
        if (draft.IsPlaced(node))
        {
            if (factory.Commitments.IsTimed(node) && !draft.Honour(node))
            {
                Missed.Add(node);
            }

            return;
        }

        var wished = sketch.Choice[node] == Sketch.Open ? (Spot?)null : draft.Find(node, sketch.Choice[node]);
        var spot = wished is { Exists: true } kept ? kept : Best(node);
        if (!spot.Exists && draft.Arrival(node) < OpenHours.Never)
        {
            Stranded.Add(node);
        }

        if (spot.Exists)
        {
            draft.Place(node, spot);
        }
        else
        {
            draft.Abandon(node);
        }
    }

    /// <summary>The place that ends first, where a changeover counts twice and a failing machine is spared.</summary>
    private Spot Best(int node)
    {
        var (best, least) = (default(Spot), double.PositiveInfinity);
        for (var option = factory.Shop.FirstOption[node]; option < factory.Shop.FirstOption[node + 1]; option++)
        {
            var spot = draft.Find(node, option);
            var cost = (spot.Exists ? 0 : 1e12) + (factory.Stations[factory.Ways[option].Machine].IsLost ? 1e10 : 0)
                + spot.Run.End + (spot.Changeover.End - spot.Changeover.Start);
            (best, least) = cost < least ? (spot, cost) : (best, least);
        }

        return best;
    }
}
