using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Windows;

/// <summary>
/// A stretch of a timeline that is open to change. What lies before it is fixed, and what lies after is not timed.
/// </summary>
/// <remarks>
/// On each machine it reaches from an anchor, the last task before it, to a rim node, the first after it. So a move
/// costs the same however long the order book is.
/// </remarks>
internal sealed class Window
{
    private readonly Factory _factory;
    private readonly int[] _nodes;
    private readonly int[] _frozenBefore;
    private int _count;

    public Window(Factory factory, Timeline line)
    {
        (_factory, Line, Slots) = (factory, line, new(factory));
        Crews = new(factory, line, Slots);
        Ripple = new(factory, line, Slots, Crews);
        (_nodes, _frozenBefore) = (new int[factory.Shop.Operations.Length], new int[factory.Stations.Length]);
        (Anchors, Rims) = (new(factory.Stations.Length), new(factory.Stations.Length));
        (RimHasChangeover, RimRoom) = (new(factory.Stations.Length), new(factory.Stations.Length));
    }

    public Timeline Line { get; }

    public Slots Slots { get; }

    public CrewQueues Crews { get; }

    public Ripple Ripple { get; }

    /// <summary>Its first place in the timeline's sequence.</summary>
    public int From { get; private set; }

    /// <summary>The place after its last.</summary>
    public int To { get; private set; }

    /// <summary>The nodes in it that can move.</summary>
    public ReadOnlySpan<int> Nodes => _nodes.AsSpan(0, _count);

    public Column<int> Anchors { get; }

    /// <summary>Each machine's rim node, or none.</summary>
    public Column<int> Rims { get; }

    /// <summary>Whether a rim node's changeover takes its turn with the crew inside the window.</summary>
    public Column<bool> RimHasChangeover { get; }

    /// <summary>
    /// The longest changeover that a rim node may have. One that a crew makes after the window must not grow.
    /// </summary>
    public Column<int> RimRoom { get; }

    /// <summary>
    /// Opens on a part of the sequence. The timeline must have been timed in full since it last changed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(int from, int to)
    {
        (From, To, _count) = (from, to, 0);
        Slots.Open(Line, from, to);
        Crews.Open(from, to);
        FindEdges();
        foreach (var task in Line.Sequence[from..to])
        {
            if (!_factory.IsChangeover(task))
            {
                Ripple.Limit[task] = _factory.Commitments.Deadline[task];
                _nodes[_count] = task;
                _count += _factory.Shop.IsRunning(task) ? 0 : 1;
            }
        }
    }

    /// <summary>The whole agenda as it now stands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Agenda ToAgenda()
    {
        var tasks = new List<int>(Line.Sequence.Length + 16);
        foreach (var task in Line.Sequence[..From])
        {
            if (Slots[task] == Slots.Past)
            {
                tasks.Add(task);
            }
        }

        for (var slot = Slots.First; slot < Slots.Rim; slot++)
        {
            if (Slots.TaskIn(slot) is not 0 and var task)
            {
                tasks.Add(task);
            }
        }

        tasks.AddRange(Line.Sequence[To..]);
        return new([.. tasks], [.. Line.Lanes.Choice.Values.Span[.._factory.Shop.Nodes]]);
    }

    /// <summary>Whether a machine's frozen nodes are in sequence, with no ordinary one among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool KeepsFreeze(int machine)
    {
        var (seen, frozen) = (_frozenBefore[machine], _factory.Commitments.Frozen[machine].Count);
        for (var node = Line.Lanes.After[Anchors[machine]]; seen < frozen
            && Slots.IsInside(node); node = Line.Lanes.After[node])
        {
            var turn = _factory.Commitments.Turn[node];
            if (turn != Commitments.CutsIn && turn != ++seen)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindEdges()
    {
        for (var machine = 0; machine < Anchors.Length; machine++)
        {
            var (anchor, frozen) = (_factory.Head(machine), 0);
            for (; Slots[Line.Lanes.After[anchor]] == Slots.Past; anchor = Line.Lanes.After[anchor])
            {
                frozen = Math.Max(frozen, _factory.Commitments.Turn[Line.Lanes.After[anchor]]);
            }

            var rim = Line.Lanes.After[anchor];
            while (Slots.IsInside(rim))
            {
                rim = Line.Lanes.After[rim];
            }

            (Anchors[machine], Rims[machine], _frozenBefore[machine]) = (anchor, rim, frozen);
            if (rim != JobShop.None)
            {
                Slots.AddToRim(rim, machine);
                RimHasChangeover[machine] = Slots.IsInside(_factory.ChangeoverOf(rim));
                RimRoom[machine] = RimHasChangeover[machine]
                    || _factory.Stations[machine].Crew == Factory.NoCrew ? int.MaxValue
                    : Slots[_factory.ChangeoverOf(rim)] == Slots.Past ? 0
                    : Line.Lanes.Setup[rim];
                (Line.Finish.Values[rim], Ripple.Limit[rim]) = (Ripple.Ready(rim, machine), OpenHours.Never - 1);
            }
        }
    }
}
