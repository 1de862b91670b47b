using Google.OrTools.Sat;

namespace Moo.Scheduling.OrTools.Models;

/// <summary>A problem that CP-SAT can state. Making one costs little, and calls no native code.</summary>
internal interface IFormulation
{
    ImmutableArray<Scale> Scales { get; }

    /// <summary>About how many yes-or-no decisions a model has.</summary>
    long Decisions { get; }

    /// <summary>The detail past which a model gets no closer to the problem.</summary>
    int MostDetail { get; }

    /// <summary>
    /// A model that is never tighter than the problem: for each real solution, it has one that is as good. So what it
    /// rules out is ruled out. With more detail, from 0 up, fewer of its solutions are unreal.
    /// </summary>
    IModel Build(int detail);

    /// <summary>Whether an objective is the latest of some times, where the others are sums.</summary>
    bool IsLatestEnd(int objective) => false;

    /// <summary>
    /// Builds a simpler model, which has a solution if any real one keeps an objective within a limit. It is null where
    /// there is none that would be easier to refute.
    /// </summary>
    Func<CpModel>? Relaxation(int objective, long limit) => null;
}
