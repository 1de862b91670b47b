using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Solving;

/// <summary>A problem that has no plant: a test function, or a user's own.</summary>
internal sealed class CompiledOwn<T>(
    Problem problem,
    DateTimeOffset now,
    SolveOptions options,
    GeneSpace<T> space,
    ISolutionCodec<T>? codec,
    Func<T, Details> describe)
    : Compiled(problem, now, options)
{
    public override ImmutableArray<Axis> Axes => space.Axes;

    public override Task<Interim> SearchAsync(Budget budget, Action<Interim> onEpoch) =>
        EvolveAsync(space, codec, member => new(member.Values, () => describe(member.Solution)), budget, onEpoch);
}
