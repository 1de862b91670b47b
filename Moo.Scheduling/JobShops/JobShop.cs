using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.JobShops;

/// <summary>
/// A job shop compiled to indices, whole minutes and flat arrays. It never changes, so workers share it.
/// </summary>
/// <remarks>
/// <para>
/// An order's operations are consecutive nodes, so node v follows v − 1 and precedes v + 1. Between orders stands a
/// spacer node, which ends at the next order's release. Node 0 stands for "no operation". So no loop has a case for a
/// first or last operation.
/// </para>
/// <para>
/// Operations queue in lanes. Each machine is a lane; an option of no duration takes no machine time, so it gets a lane
/// of its own after the machines'.
/// </para>
/// </remarks>
internal sealed class JobShop
{
    public const int None = 0;

    /// <param name="state">The problem.</param>
    /// <param name="open">Those of its orders that are to be planned.</param>
    public JobShop(ShopState state, ImmutableArray<OpenOrder> open)
    {
        (State, Open, Machines) = (state, open, state.Plant.Machines);
        Orders = [.. open.Select(order => order.Order)];
        Ready = [.. open.Select(order => (int)(order.Running?.Start ?? order.Ready))];
        Due = [.. Orders.Select(order => (double?)Minutes.Due(order, state.Now) ?? double.PositiveInfinity)];
        Priority = [.. Orders.Select(order => (double)order.Priority)];
        CostPerMinute = [.. Machines.Select(machine => (double)machine.CostPerHour / 60)];

        Nodes = 2 + open.Sum(order => order.Steps.Length + 1);
        (First, Last) = (new int[Orders.Length], new int[Orders.Length]);
        (OrderOf, FirstOption) = (new(Nodes), new(Nodes + 1));
        (Options, Lanes) = LayOut();
        Operations = [.. Enumerable.Range(0, Nodes).Where(node => OptionCount(node) > 0)];
        Flexible = Array.FindAll(Operations, node => OptionCount(node) > 1);
        (Shortest, Remaining) = LeastWork();
        Horizon = Ready.DefaultIfEmpty().Max() + Operations.Sum(node => OptionsOf(node).Max(option => option.Time));
    }

    public ShopState State { get; }

    public ImmutableArray<Machine> Machines { get; }

    public ImmutableArray<Order> Orders { get; }

    /// <summary>What is left of each order.</summary>
    public ImmutableArray<OpenOrder> Open { get; }

    /// <summary>Each order's earliest start, or the start of its running step.</summary>
    public int[] Ready { get; }

    /// <summary>Each order's due minute, or infinity.</summary>
    public double[] Due { get; }

    public double[] Priority { get; }

    public double[] CostPerMinute { get; }

    public int Nodes { get; }

    public int Lanes { get; }

    /// <summary>The node of each order's first operation.</summary>
    public int[] First { get; }

    /// <summary>The node of each order's last operation.</summary>
    public int[] Last { get; }

    /// <summary>Each node's order; −1 for a spacer.</summary>
    public Column<int> OrderOf { get; }

    /// <summary>The options of node v are those from <c>FirstOption[v]</c> up to <c>FirstOption[v + 1]</c>.</summary>
    public Column<int> FirstOption { get; }

    public Column<Option> Options { get; }

    /// <summary>The nodes that are operations, order by order.</summary>
    public int[] Operations { get; }

    /// <summary>The operations that have a choice of machines.</summary>
    public int[] Flexible { get; }

    /// <summary>Each operation's time on its fastest machine.</summary>
    public int[] Shortest { get; }

    /// <summary>The least work that its order has left when an operation starts.</summary>
    public int[] Remaining { get; }

    /// <summary>
    /// No schedule without needless waiting ends later. Validation keeps four times this within 32 bits.
    /// </summary>
    public int Horizon { get; }

    public int OptionCount(int node) => FirstOption[node + 1] - FirstOption[node];

    /// <summary>The index of an operation's option in a lane, if it has one.</summary>
    public int? OptionIn(int lane, int node)
    {
        for (var index = FirstOption[node]; index < FirstOption[node + 1]; index++)
        {
            if (Options[index].Lane == lane)
            {
                return index;
            }
        }

        return null;
    }

    /// <summary>The index of an operation's option on a machine, if it has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int? OptionOn(int machine, int node)
    {
        for (var index = FirstOption[node]; index < FirstOption[node + 1]; index++)
        {
            if (Options[index].Machine == machine)
            {
                return index;
            }
        }

        return null;
    }

    public Step StepOf(int node) => Open[OrderOf[node]].Steps[node - First[OrderOf[node]]];

    public (string Order, string Step) KeyOf(int node) => (Orders[OrderOf[node]].Id, StepOf(node).Id);

    public bool IsRunning(int node) => node == First[OrderOf[node]] && Open[OrderOf[node]].Running is not null;

    /// <summary>Finds the nodes of another plan's operations. Those that are no longer open are left out.</summary>
    public IEnumerable<(int Node, Operation Operation)> Match(ImmutableArray<Operation> operations)
    {
        var nodes = operations.IsEmpty ? [] : Operations.ToDictionary(KeyOf);
        return operations.Select(operation =>
            (Node: nodes.GetValueOrDefault((operation.Order, operation.Step)), operation))
            .Where(pair => pair.Node != None);
    }

    public double CostOf(Option option) => option.Time * CostPerMinute[option.Machine];

    public IEnumerable<Option> OptionsOf(int node) =>
        Enumerable.Range(FirstOption[node], OptionCount(node)).Select(index => Options[index]);

    private (int[] Shortest, int[] Remaining) LeastWork()
    {
        var (shortest, remaining) = (new int[Nodes], new int[Nodes]);
        foreach (var node in Enumerable.Reverse(Operations))
        {
            shortest[node] = OptionsOf(node).Min(option => option.Time);
            remaining[node] = shortest[node] + remaining[node + 1];
        }

        return (shortest, remaining);
    }

    private (Column<Option> Options, int Lanes) LayOut()
    {
        var machines = State.MachineIndex;
        var options = new List<Option>();
        var (node, spareLane) = (2, Machines.Length);
        OrderOf.Span.Fill(-1);
        for (var order = 0; order < Orders.Length; order++)
        {
            (First[order], Last[order]) = (node, node + Open[order].Steps.Length - 1);
            foreach (var step in Open[order].Steps)
            {
                foreach (var option in State.OptionsOf(Open[order], step))
                {
                    var (machine, time) = (machines[option.Machine], (int)option.Duration(Orders[order].Quantity));
                    options.Add(new(machine, time > 0 ? machine : spareLane++, time));
                }

                OrderOf[node] = order;
                FirstOption[++node] = options.Count;
            }

            FirstOption[++node] = options.Count;
        }

        return (new([.. options]), spareLane);
    }
}
