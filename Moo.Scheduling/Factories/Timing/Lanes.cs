using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;

namespace Moo.Scheduling.Factories.Timing;

/// <summary>What each machine runs in which sequence, and the sums that follow from that without any timing.</summary>
/// <remarks>A lane is a linked list from its machine's head to node 0. A node that takes no time is in none.</remarks>
internal sealed class Lanes
{
    private readonly Factory _factory;
    private readonly int[] _last;

    public Lanes(Factory factory)
    {
        var (tasks, machines) = (factory.Head(factory.Stations.Length), factory.Stations.Length);
        (_factory, _last) = (factory, new int[machines]);
        (Choice, Before, After, Setup, Changed) = (new(tasks), new(tasks), new(tasks), new(tasks), new(tasks));
        (Load, Changing) = (new(machines), new(machines));
        for (var machine = 0; machine < machines; machine++)
        {
            Choice.Values[factory.Head(machine)] = factory.HeadWay(machine);
        }
    }

    /// <summary>Each node's way.</summary>
    public Undoable Choice { get; }

    public Undoable Before { get; }

    public Undoable After { get; }

    /// <summary>The minutes of changeover before each node.</summary>
    public Undoable Setup { get; }

    /// <summary>Each machine's minutes of processing.</summary>
    public Undoable Load { get; }

    /// <summary>Each machine's minutes of changeover.</summary>
    public Undoable Changing { get; }

    /// <summary>1 for each node in a lane that differs from the previous plan. Entry 0 is their sum.</summary>
    public Undoable Changed { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Way WayOf(int node) => ref _factory.Ways[Choice[node]];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Adopt(Agenda agenda)
    {
        agenda.Choice.CopyTo(Choice.Values.Span);
        for (var machine = 0; machine < _last.Length; machine++)
        {
            _last[machine] = _factory.Head(machine);
            (After.Values[_last[machine]], Load.Values[machine], Changing.Values[machine]) = (JobShop.None, 0, 0);
        }

        foreach (var task in agenda.Tasks)
        {
            if (!_factory.IsChangeover(task))
            {
                Append(task);
            }
        }

        Changed.Values[0] = 0;
        foreach (var node in _factory.Baseline.Common)
        {
            Changed.Values[0] += Changed.Values[node] = ChangeOf(node);
        }
    }

    /// <summary>Takes a node out of its lane, if it is in one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int node)
    {
        var option = _factory.Shop.Options[Choice[node]];
        Load.Add(option.Machine, -option.Time);
        if (option.Time > 0)
        {
            var (before, after) = (Before[node], After[node]);
            (After[before], Before[after], After[node]) = (after, before, JobShop.None);
            SetChangeover(node, 0);
        }
    }

    /// <summary>Gives a removed node a way, and puts it behind another task unless it then takes no time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int node, int way, int before)
    {
        var option = _factory.Shop.Options[way];
        Choice[node] = way;
        Load.Add(option.Machine, option.Time);
        if (option.Time > 0)
        {
            var after = After[before];
            (Before[node], After[node], After[before], Before[after]) = (before, after, node, node);
        }
    }

    /// <summary>Brings the sums up to date for a node that has moved or has a new predecessor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Recount(int node)
    {
        ref readonly var way = ref WayOf(node);
        SetChangeover(node, way.Time == 0 ? 0 : way.ChangeoverAfter(WayOf(Before[node])));
        if (_factory.Baseline.Common.Length == 0)
        {
            return;
        }

        while (node != JobShop.None && !_factory.Baseline.IsCommon(node))
        {
            node = After[node];
        }

        if (node != JobShop.None && ChangeOf(node) - Changed[node] is not 0 and var difference)
        {
            Changed.Add(0, difference);
            Changed[node] += difference;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Keep()
    {
        Choice.Keep();
        Before.Keep();
        After.Keep();
        Setup.Keep();
        Load.Keep();
        Changing.Keep();
        Changed.Keep();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        Choice.Undo();
        Before.Undo();
        After.Undo();
        Setup.Undo();
        Load.Undo();
        Changing.Undo();
        Changed.Undo();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(int node)
    {
        ref readonly var way = ref WayOf(node);
        Load.Values[way.Machine] += _factory.Shop.Options[Choice[node]].Time;
        (Before.Values[node], After.Values[node], Setup.Values[node]) = (JobShop.None, JobShop.None, 0);
        if (way.Time > 0)
        {
            var before = _last[way.Machine];
            (Before.Values[node], After.Values[before], _last[way.Machine]) = (before, node, node);
            Changing.Values[way.Machine] += Setup.Values[node] = way.ChangeoverAfter(WayOf(before));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetChangeover(int node, int minutes)
    {
        if (minutes != Setup[node])
        {
            Changing.Add(WayOf(node).Machine, minutes - Setup[node]);
            Setup[node] = minutes;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChangeOf(int node)
    {
        var (baseline, way, before) = (_factory.Baseline, WayOf(node), Before[node]);
        if (way.Time == 0)
        {
            return 0;
        }

        var head = _factory.Head(way.Machine);
        while (before != head && !baseline.IsCommon(before))
        {
            before = Before[before];
        }

        return baseline.IsChanged(node, way.Machine, before == head ? baseline.Running[way.Machine] : before) ? 1 : 0;
    }
}
