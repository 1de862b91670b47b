using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Factories.Windows;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>Watches a run of a search: it measures exact schedules, keeps what is worth it, and calls time.</summary>
internal sealed class Scorekeeper(
    Factory factory, Gauge gauge, ImmutableArray<Axis> axes, Timeline line, IWorker<Agenda> worker)
{
    private readonly TimelineView _view = new(factory, line);
    private Fitness _fitness;
    private long _length;
    private long _unpaid;

    public Measure[] Measures => gauge.Measures;

    public ImmutableArray<Axis> Axes => axes;

    public Goal Goal { get; private set; } = Goal.Least(0, []);

    /// <summary>What has served the goal best so far.</summary>
    public Candidate<Agenda> Best { get; private set; } = null!;

    /// <summary>The values of the schedule that was observed last.</summary>
    public double[] Values { get; } = new double[axes.Length];

    /// <summary>The evaluations that the run has left.</summary>
    public long Remaining { get; private set; }

    /// <summary>How far the run has come, from 0 to 1.</summary>
    public double Progress => 1 - ((double)Remaining / _length);

    public void Begin(Goal goal, long evaluations) =>
        (Goal, Remaining, _length, _fitness) = (goal, evaluations, evaluations, Fitness.Worst);

    /// <summary>Measures the timeline, which has just timed this agenda in full.</summary>
    public void Observe(Agenda agenda)
    {
        _unpaid += 150L * factory.Shop.Operations.Length;
        if (Judge() is var (isWanted, isBest) && (isWanted || isBest))
        {
            Record(agenda, isWanted, isBest);
        }
    }

    /// <summary>Measures the timeline, which a window is open on from end to end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Observe(Window whole)
    {
        if (Judge() is var (isWanted, isBest) && (isWanted || isBest))
        {
            Record(whole.ToAgenda(), isWanted, isBest);
        }
    }

    /// <summary>Counts one evaluation, and tells whether the run goes on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Spend(long work)
    {
        (Remaining, _unpaid) = (worker.Spend(work + _unpaid) ? Remaining - 1 : 0, 0);
        return Remaining > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (bool IsWanted, bool IsBest) Judge()
    {
        _view.Read(gauge, Values);
        _unpaid += gauge.Work;
        return (worker.Wants(Values), Goal.Judge(Values).Beats(_fitness));
    }

    private void Record(Agenda agenda, bool isWanted, bool isBest)
    {
        if (isWanted)
        {
            worker.Keep(Values, agenda);

            // An agenda never changes, so one that was displaced is of no further use.
            while (worker.Spare() is not null)
            {
            }
        }

        if (isBest)
        {
            (Best, _fitness) = (new([.. Values], agenda), Goal.Judge(Values));
            Remaining = _fitness.Excess == 0 && axes[Goal.Focus].IsAtBound(_fitness.Focus)
                ? Math.Min(1, Remaining)
                : Remaining;
        }
    }
}
