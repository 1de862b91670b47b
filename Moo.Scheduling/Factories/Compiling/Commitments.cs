using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Compiling;

/// <summary>What pins, the freeze window and failing machines ask of a <see cref="Factory"/>'s nodes.</summary>
internal sealed class Commitments
{
    /// <summary>The <see cref="Turn"/> of a node that goes after its machine's frozen ones.</summary>
    public const int Ordinary = 0;

    /// <summary>The <see cref="Turn"/> of a node that may go anywhere among them.</summary>
    public const int CutsIn = -1;

    /// <summary>Compiles them. The start of each node that is pinned to a time becomes its release.</summary>
    public Commitments(JobShop shop, Column<Way> ways, Column<int> release, Column<Station> stations)
    {
        (Deadline, Turn) = (new(shop.Nodes), new(shop.Nodes));
        Deadline.Span.Fill(OpenHours.Never - 1);
        var (state, frozen) = (shop.State, new List<(int Turn, int Node, int Machine)>());
        foreach (var node in state.Pins.Count + state.Freeze.Steps.Count > 0 ? shop.Operations : [])
        {
            var (key, way) = (shop.KeyOf(node), ways[shop.FirstOption[node]]);
            Turn[node] = state.Freeze.MayCutIn(key.Order, key.Step) ? CutsIn : Ordinary;
            if (state.Pins.GetValueOrDefault(key)?.Start is { } start)
            {
                release[node] = Math.Max(release[node], (int)state.Minute(start));
                Deadline[node] = way.End(release[node]);
                Timed.Add(node);
            }
            else if (state.Freeze.Steps.TryGetValue(key, out var place))
            {
                Turn[node] = CutsIn;
                frozen.AddRange(way.Time > 0 ? [(place.Turn, node, way.Machine)] : []);
            }
        }

        Frozen = [.. shop.Machines.Select(_ => new List<int>())];
        foreach (var (_, node, machine) in frozen.Order())
        {
            Frozen[machine].Add(node);
            Turn[node] = Frozen[machine].Count;
        }

        var isAnyLost = stations.Span.ToArray().Any(station => station.IsLost);
        Endangered = isAnyLost ? Array.FindAll(shop.Operations, IsEndangered) : [];
        HasDeadlines = isAnyLost || Timed.Count > 0;

        bool IsEndangered(int node) =>
            !shop.IsRunning(node)
                && shop.OptionsOf(node).All(option => option.Time > 0 && stations[option.Machine].IsLost);
    }

    /// <summary>The minute by which each node must end.</summary>
    public Column<int> Deadline { get; }

    /// <summary>
    /// Each frozen node's place on its machine, counted from 1; else <see cref="Ordinary"/> or <see cref="CutsIn"/>.
    /// </summary>
    public Column<int> Turn { get; }

    /// <summary>Each machine's frozen nodes, in sequence.</summary>
    public List<int>[] Frozen { get; }

    /// <summary>The nodes that are pinned to a time.</summary>
    public List<int> Timed { get; } = [];

    /// <summary>The nodes whose machines all go down with no end in sight.</summary>
    public int[] Endangered { get; }

    /// <summary>Whether a delay can make a plan infeasible.</summary>
    public bool HasDeadlines { get; }

    public bool IsTimed(int node) => Deadline[node] != OpenHours.Never - 1;
}
