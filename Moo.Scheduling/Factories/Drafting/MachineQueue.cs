using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>
/// The nodes that wait at one machine. It weighs their urgency against the changeover that each would need.
/// </summary>
internal sealed class MachineQueue(Factory factory, Draft draft)
{
    /// <summary>Beyond the present family and the most urgent node, it looks at no more families than this.</summary>
    private const int MostFamilies = 16;

    private readonly PriorityQueue<(int Node, int Way), double> _all = new();
    private readonly Dictionary<int, PriorityQueue<(int Node, int Way), double>> _byFamily = [];
    private ((int Node, int Way) Entry, double Score, PriorityQueue<(int Node, int Way), double>? Queue) _best;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int node, int way, double turn)
    {
        _all.Enqueue((node, way), turn);
        if (factory.Ways[way] is { Changeovers: not null, Family: var family })
        {
            (_byFamily.TryGetValue(family, out var queue) ? queue : _byFamily[family] = new()).Enqueue(
                (node, way), turn);
        }
    }

    /// <summary>Takes the node that is to go next, of those that no other machine has taken.</summary>
    /// <param name="last">What the machine ran last.</param>
    /// <param name="patience">The minutes of urgency that one minute of changeover outweighs.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Node, int Way)? Take(in Way last, double patience)
    {
        _best = (default, double.PositiveInfinity, null);
        Consider(_all, last, patience);
        if (_byFamily.TryGetValue(last.Family, out var same))
        {
            Consider(same, last, patience);
        }

        var seen = 0;
        foreach (var (family, queue) in _byFamily)
        {
            if (!Consider(queue, last, patience))
            {
                _byFamily.Remove(family);
            }
            else if (++seen == MostFamilies)
            {
                break;
            }
        }

        return _best.Queue?.Dequeue();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Consider(PriorityQueue<(int Node, int Way), double> queue, in Way last, double patience)
    {
        while (queue.TryPeek(out var entry, out var turn))
        {
            if (!draft.IsPlaced(entry.Node))
            {
                var score = turn + (patience * factory.Ways[entry.Way].ChangeoverAfter(last));
                _best = score < _best.Score ? (entry, score, queue) : _best;
                return true;
            }

            queue.Dequeue();
        }

        return false;
    }
}
