using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.JobShops;

/// <summary>A plan with the times and workloads that follow from it.</summary>
internal sealed class Timetable : Plan
{
    private readonly JobShop _shop;
    private readonly Column<int> _lastInLane;

    public Timetable(JobShop shop)
        : base(shop)
    {
        _shop = shop;
        (End, Before, Load, _lastInLane) = (new(shop.Nodes), new(shop.Nodes), new(shop.Lanes), new(shop.Lanes));
        for (var order = 0; order < shop.Orders.Length; order++)
        {
            End[shop.First[order] - 1] = shop.Ready[order];
        }
    }

    /// <summary>When each node ends.</summary>
    public Column<int> End { get; }

    /// <summary>Each operation's predecessor in its lane.</summary>
    public Column<int> Before { get; }

    /// <summary>Each lane's minutes of work.</summary>
    public Column<int> Load { get; }

    /// <summary>It as a user's objective sees it.</summary>
    public TimetableView View => field ??= new(_shop, this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Option OptionOf(int node) => ref _shop.Options[Choice[node]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Start(int node) => End[node] - OptionOf(node).Time;

    public void Adopt(Plan plan)
    {
        CopyFrom(plan);
        Retime();
    }

    /// <summary>Computes everything from the plan, in one pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Retime()
    {
        var (options, choice, end, before, load, last) = (_shop.Options, Choice, End, Before, Load, _lastInLane);
        load.Span.Clear();
        last.Span.Clear();
        foreach (var node in Sequence.Span)
        {
            ref readonly var option = ref options[choice[node]];
            var previous = last[option.Lane];
            end[node] = Branchless.Max(end[node - 1], end[previous]) + option.Time;
            before[node] = previous;
            last[option.Lane] = node;
            load[option.Lane] += option.Time;
        }
    }

    /// <summary>
    /// Puts the sequence in order of start, which changes no time, so that near in it means near in time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SortByStart(Span<long> scratch)
    {
        var sequence = Sequence.Span;
        for (var i = 0; i < sequence.Length; i++)
        {
            // Only a step of no duration starts with its successor, which is the next node.
            scratch[i] = ((long)Start(sequence[i]) << 32) | (uint)sequence[i];
        }

        scratch.Sort();
        for (var i = 0; i < sequence.Length; i++)
        {
            sequence[i] = (int)scratch[i];
        }
    }

    public int Completion(int order) => End[_shop.Last[order]];
}
