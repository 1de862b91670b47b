using Moo.Scheduling.OrTools.Models;
using Moo.Scheduling.Search;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OrTools.Proving;

/// <summary>The trade-offs that are known, and the region that is not. One thread changes it.</summary>
internal sealed class Knowledge
{
    private readonly ImmutableArray<Axis> _axes;
    private readonly ImmutableArray<Scale> _scales;
    private readonly List<(long[] Ticks, TradeOff Solution)> _front;
    private volatile Findings _snapshot;
    private bool _hasStart;

    /// <param name="axes">The objectives, with Moo's cheap bounds.</param>
    /// <param name="scales">Their ticks.</param>
    /// <param name="start">What the search has found.</param>
    /// <param name="trustsBounds">Whether a proof may lean on the cheap bounds. An oracle does not.</param>
    public Knowledge(ImmutableArray<Axis> axes, ImmutableArray<Scale> scales, Findings start, bool trustsBounds)
    {
        (_axes, _scales, Region) = (axes, scales, new(axes.Length));
        _snapshot = start with { StopReason = StopReason.None };
        _front = [.. start.Front.Select(solution => (TicksOf(solution), solution))];
        foreach (var (i, axis) in axes.Index().Where(axis => trustsBounds && double.IsFinite(axis.Item.Bound)))
        {
            Region.RuleOut(Box.Everything(axes.Length).Below(i, scales[i].Ticks(axis.Bound)));
        }
    }

    public Region Region { get; }

    /// <summary>Whether the known trade-offs are all that there are.</summary>
    public bool IsComplete => _hasStart && Region.IsEmpty;

    /// <summary>All that is known, for any thread to read.</summary>
    public Findings Snapshot => _snapshot;

    /// <summary>Takes the search's front out of the region.</summary>
    public void TakeStart(CancellationToken ending)
    {
        foreach (var (ticks, _) in _front.TakeWhile(_ => !ending.IsCancellationRequested))
        {
            Region.Exclude(ticks);
        }

        _hasStart = !ending.IsCancellationRequested;
        PublishBounds();
    }

    /// <summary>Lets a solution join the front if nothing there is as good, and gives its values in ticks.</summary>
    public long[] Add(TradeOff solution)
    {
        var ticks = TicksOf(solution);
        if (!_front.Exists(member => Box.Holds(ticks, member.Ticks)))
        {
            _front.RemoveAll(member => Box.Holds(member.Ticks, ticks));
            _front.Add((ticks, solution));
            Region.Exclude(ticks);
            _snapshot = _snapshot with
            {
                Front = [.. _front.Select(member => member.Solution)],
                Evaluations = _snapshot.Evaluations + 1,
            };
            PublishBounds();
        }

        return ticks;
    }

    public void RuleOut(Box empty)
    {
        Region.RuleOut(empty);
        PublishBounds();
    }

    private long[] TicksOf(TradeOff solution) =>
        [.. solution.Values.Zip(_scales, (value, scale) => scale.Ticks(value))];

    private void PublishBounds()
    {
        if (_hasStart)
        {
            _snapshot = _snapshot with { Bounds = [.. _axes.Select((_, i) => Bound(i))] };
        }
    }

    // A bound that is met is given as the very value that meets it, which may be rounded.
    private double Bound(int objective)
    {
        var (bound, best) = (Region.Bound(objective), _front.MinBy(member => member.Ticks[objective]));
        return bound == best.Ticks[objective]
            ? best.Solution.Values[objective]
            : Math.Max(_axes[objective].Bound, _scales[objective].Value(bound));
    }
}
