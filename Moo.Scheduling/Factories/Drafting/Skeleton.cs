using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>
/// A draft of the work that has deadlines or is frozen, and of all that it waits for. Whatever is drafted around it is
/// feasible.
/// </summary>
/// <remarks>
/// Meeting deadlines is NP-hard. This takes the most urgent work first, and then tries again a bounded number of times,
/// with what failed moved forward and its machines drawn anew (squeaky wheel optimisation, Joslin and Clements, 1999).
/// </remarks>
internal sealed class Skeleton
{
    private const int NodesTried = 200_000;
    private const int FewestTries = 4;
    private const int MostTries = 200;
    private const int TriesForLostMachines = 30;

    /// <summary>A pin is distant if its order's steps before it fit this many times into the time until then.</summary>
    private const int DistantLeads = 8;

    private readonly Factory _factory;
    private readonly Rng _random = new(seed: 0, stream: 0);

    /// <param name="factory">The factory. Its pins must not overlap.</param>
    /// <param name="hint">The previous plan, which may still meet the deadlines.</param>
    public Skeleton(Factory factory, Sketch? hint)
    {
        _factory = factory;
        var commitments = factory.Commitments;
        var nodes =
            UpTo([.. commitments.Timed, .. commitments.Endangered, .. commitments.Frozen.SelectMany(lane => lane)]);
        var sketch = ByUrgency(nodes);
        (Draft, Outcome) = Try(hint ?? sketch, nodes);
        var tries = Math.Clamp(NodesTried / (1 + factory.Shop.Nodes), FewestTries, MostTries);
        for (var i = 0; !Outcome.Succeeded && i < (Outcome.Missed.Count > 0 ? tries : TriesForLostMachines); i++)
        {
            var (draft, outcome) = Try(sketch, nodes);
            (Draft, Outcome) = Failures(outcome).CompareTo(Failures(Outcome)) < 0 ? (draft, outcome) : (Draft, Outcome);
            Promote(sketch, [.. outcome.Missed, .. outcome.Stranded], draft);
        }
    }

    public Draft Draft { get; }

    /// <summary>What failed in the best try.</summary>
    public Tracer Outcome { get; }

    /// <summary>
    /// A draft without the steps before distant pins, which are better planned with all the rest, at the risk of
    /// missing the pin. Null if there is no such pin.
    /// </summary>
    public Draft? Light()
    {
        var (commitments, shop) = (_factory.Commitments, _factory.Shop);
        int WorkBefore(int node) => shop.Remaining[shop.First[shop.OrderOf[node]]] - shop.Remaining[node];
        var near = commitments.Timed.FindAll(node => _factory.Release[node] < (long)DistantLeads * WorkBefore(node));
        if (near.Count == commitments.Timed.Count)
        {
            return null;
        }

        var nodes = UpTo([.. near, .. commitments.Endangered, .. commitments.Frozen.SelectMany(lane => lane)]);
        return Try(ByUrgency(nodes), nodes) is (var draft, { Succeeded: true }) ? draft : null;
    }

    /// <summary>A draft that holds only the nodes that are pinned to a time.</summary>
    public static Draft OfPins(Factory factory)
    {
        var draft = new Draft(factory);
        foreach (var node in factory.Commitments.Timed.OrderBy(node => factory.Release[node]))
        {
            draft.Reserve(node);
        }

        return draft;
    }

    private static (int, int) Failures(Tracer outcome) => (outcome.Missed.Count, outcome.Stranded.Count);

    private (Draft, Tracer) Try(Sketch sketch, int[] nodes)
    {
        var draft = OfPins(_factory);
        return (draft, new Tracer(_factory, draft, sketch).Trace(nodes));
    }

    /// <summary>
    /// Some nodes and all that they wait for. With <paramref name="pastPins"/> off, it stops at pins.
    /// </summary>
    private int[] UpTo(int[] nodes, bool pastPins = true)
    {
        var (found, pending) = (nodes.ToHashSet(), new Stack<int>(nodes));
        while (pending.TryPop(out var node))
        {
            foreach (var before in _factory.Before(node))
            {
                if ((pastPins || !_factory.Commitments.IsTimed(before)) && found.Add(before))
                {
                    pending.Push(before);
                }
            }
        }

        return [.. found.Order()];
    }

    /// <summary>
    /// Wishes each node at its latest start. Of the work for a failing machine, the important goes first.
    /// </summary>
    private Sketch ByUrgency(int[] nodes)
    {
        var (shop, sketch) = (_factory.Shop, new Sketch(_factory.Shop.Nodes));
        var latest = new double[shop.Nodes];
        Array.Fill(latest, OpenHours.Never);
        foreach (var (place, node) in _factory.Commitments.Endangered
            .OrderByDescending(node => shop.Priority[shop.OrderOf[node]])
            .ThenBy(node => shop.Due[shop.OrderOf[node]])
            .Index())
        {
            latest[node] = (OpenHours.Never / 2) + (place * _factory.TypicalTime);
        }

        foreach (var node in nodes.Length == 0 ? [] : Enumerable.Reverse(_factory.InOrder))
        {
            var next = _factory.After(node).ToArray().Select(after => sketch.Time[after]).Append(latest[node]).Min();
            sketch.Time[node] = _factory.Commitments.IsTimed(node) ? _factory.Release[node]
                : next - _factory.Wait[node] - shop.Shortest[node];
        }

        return sketch;
    }

    private void Promote(Sketch sketch, int[] failed, Draft draft)
    {
        var shop = _factory.Shop;
        foreach (var culprit in failed)
        {
            var step = _factory.TypicalTime * Math.Pow(20, _random.Fraction()) / 4;
            foreach (var node in UpTo([culprit], pastPins: false))
            {
                sketch.Time[node] -= step;
                sketch.Choice[node] = _random.OneIn(3) ? shop.FirstOption[node] + _random.Below(shop.OptionCount(node))
                    : draft.ChoiceOf(node) >= 0 && _random.OneIn(2) ? draft.ChoiceOf(node)
                    : Sketch.Open;
            }
        }
    }
}
