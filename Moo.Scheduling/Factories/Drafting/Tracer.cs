using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Timing;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>Fills a draft by following a sketch.</summary>
internal sealed class Tracer(Factory factory, Draft draft, Sketch sketch)
{
    private readonly int[] _waiting = new int[factory.Shop.Nodes];
    private readonly PriorityQueue<int, (bool IsOrdinary, double Time, int Node)> _ready = new();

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
        new Func<Draft>[] { () => Skeleton.OfPins(factory), () => new(skeleton) }
            .Select(begin => begin())
            .FirstOrDefault(draft => new Tracer(factory, draft, sketch).Trace(factory.Shop.Operations).Succeeded)
            ?.ToAgenda(factory.InOrder);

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

            if (NextFrozen(node) is { } frozen)
            {
                Release(frozen);
            }
        }

        return this;
    }

    private int? NextFrozen(int node) =>
        factory.Commitments.Turn[node] is > 0 and var turn
        && factory.Commitments.Frozen[factory.Ways[factory.Shop.FirstOption[node]].Machine] is var lane
        && turn < lane.Count
            ? lane[turn]
            : null;

    // Frozen nodes, and those that may cut in among them, never wait for others. So they all go first.
    private void Release(int node)
    {
        if (--_waiting[node] == 0)
        {
            var time = sketch.Choice[node] == Sketch.Open
                ? Math.Max(sketch.Time[node], draft.Arrival(node))
                : sketch.Time[node];
            _ready.Enqueue(node, (factory.Commitments.Turn[node] == Commitments.Ordinary, time, node));
        }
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
