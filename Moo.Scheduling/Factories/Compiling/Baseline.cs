using System.Runtime.CompilerServices;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Compiling;

/// <summary>The previous plan in a shop's nodes, for counting changes. A node that it holds is common.</summary>
internal sealed class Baseline
{
    private const int Absent = -1;

    private readonly Column<int> _machine;
    private readonly Column<int> _before;

    public Baseline(JobShop shop)
    {
        (_machine, _before) = (new(shop.Nodes + shop.Machines.Length), new(shop.Nodes));
        _machine.Span.Fill(Absent);
        var last = new Dictionary<string, int>();
        foreach (var (node, planned) in shop.Match(shop.State.Problem.Previous.OrNone())
            .OrderBy(pair => pair.Operation.Start))
        {
            _machine[node] = shop.State.MachineIndex.GetValueOrDefault(planned.Machine, int.MaxValue);
            (_before[node], last[planned.Machine]) = (last.GetValueOrDefault(planned.Machine), node);
        }

        Common = Array.FindAll(shop.Operations, IsCommon);
        HasInstants = Common.Any(node => shop.Shortest[node] == 0);
        Running = new int[shop.Machines.Length];
        foreach (var node in Common.Where(shop.IsRunning))
        {
            Running[shop.Options[shop.FirstOption[node]].Machine] = node;
        }

        RunningChanges = Running.Index()
            .Count(entry => entry.Item > 0 && IsChanged(entry.Item, entry.Index, JobShop.None));
    }

    public int[] Common { get; }

    /// <summary>Whether a common node can take no time, so that its place does not follow from the sequence.</summary>
    public bool HasInstants { get; }

    /// <summary>The common node that is running on each machine, or none.</summary>
    public int[] Running { get; }

    /// <summary>How many of those count as changed.</summary>
    public int RunningChanges { get; }

    /// <summary>Whether a node or a machine's head is common.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsCommon(int task) => _machine[task] != Absent;

    /// <summary>Whether a common node has changed, given its machine and the common node before it there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsChanged(int node, int machine, int before) => _machine[node] != machine || _before[node] != before;
}
