using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Search.Permutations;

/// <summary>Watches a run of a search over permutations: it keeps what is worth it, and calls time.</summary>
internal sealed class Scorecard(ImmutableArray<Axis> axes, int size, IWorker<int[]> worker)
{
    private readonly double[] _bestValues = new double[axes.Length];
    private readonly int[] _best = new int[size];
    private Fitness _fitness;
    private long _length;

    public Goal Goal { get; private set; } = Goal.Least(0, []);

    /// <summary>The evaluations that the run has left.</summary>
    public long Remaining { get; private set; }

    /// <summary>How far the run has come, from 0 to 1.</summary>
    public double Progress => 1 - ((double)Remaining / _length);

    public bool IsRunning => Remaining > 0;

    public bool HasBest => _fitness != Fitness.Worst;

    /// <summary>A copy of what has served the goal best.</summary>
    public Candidate<int[]> Best() => new([.. _bestValues], [.. _best]);

    public void Begin(Goal goal, long evaluations) =>
        (Goal, Remaining, _length, _fitness) = (goal, evaluations, evaluations, Fitness.Worst);

    /// <summary>Begins a run that has no goal and no end, but only adds to the front.</summary>
    public void BeginSurvey() =>
        (Goal, Remaining, _fitness) = (Goal.Least(0, new double[axes.Length]), long.MaxValue, Fitness.Best);

    /// <summary>Whether a solution of these values would be kept, so that it is worth building.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Wants(ReadOnlySpan<double> values) => Goal.Judge(values).Beats(_fitness) || worker.Wants(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(ReadOnlySpan<double> values, ReadOnlySpan<int> permutation)
    {
        if (worker.Wants(values))
        {
            var copy = worker.Spare() ?? new int[size];
            permutation.CopyTo(copy);
            worker.Keep(values, copy);
        }

        if (Goal.Judge(values) is var fitness && fitness.Beats(_fitness))
        {
            values.CopyTo(_bestValues);
            permutation.CopyTo(_best);
            _fitness = fitness;
            Remaining = fitness.Excess == 0 && axes[Goal.Focus].IsAtBound(fitness.Focus)
                ? Math.Min(1, Remaining)
                : Remaining;
        }
    }

    /// <summary>Counts one evaluation unless the run is over, and tells whether it goes on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Spend(long work) => (Remaining = Remaining > 0 && worker.Spend(work) ? Remaining - 1 : 0) > 0;
}
