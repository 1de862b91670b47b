using Moo.Scheduling.FlowShops;
using Moo.Scheduling.FlowShops.Plain;
using Moo.Scheduling.FlowShops.Real;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Teams;
using Moo.Scheduling.Search.Workers;
using Moo.Scheduling.Situation;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.Solving;

/// <summary>A flow shop, compiled for vector code if it is plain, and else for a conveyor.</summary>
internal sealed class CompiledFlowShop : CompiledShop
{
    private readonly ILineSpace _space;

    public CompiledFlowShop(ShopState state, SolveOptions options)
        : base(state, options)
    {
        _space = PlainLineSpace.Of(state, Widths.Best) as ILineSpace
            ?? new RealLineSpace(Admitted(new LineAdmission(state)));
        Kept = options.Keep is { } kept ? Repaired(kept.Operations) : null;
    }

    public override ImmutableArray<Axis> Axes => _space.Axes;

    public override Task<Interim> SearchAsync(Budget budget, Action<Interim> onEpoch) =>
        UsesKernel
            ? SearchAsync(_space, Codecs.Indices, Starts(), Describe, budget, onEpoch)
            : EvolveAsync<int[]>(_space.Genes(), Codecs.Indices, Describe, budget, onEpoch);

    public override TradeOff Repaired(ImmutableArray<Operation> operations)
    {
        var sequence = _space.Repair(operations);
        return Describe(new(_space.Evaluate(sequence), sequence));
    }

    public override IEnumerable<TradeOff> Retimed(ImmutableArray<Operation> operations) => [Repaired(operations)];

    private IEnumerable<int[]>[] Starts() => [.. EarlierPlans().Select(plan => Repair(plan.Operations))];

    private IEnumerable<int[]> Repair(Func<ImmutableArray<Operation>> earlier)
    {
        yield return _space.Repair(earlier());
    }

    private TradeOff Describe(Candidate<int[]> member) => Describe(_space, member.Values, member.Solution) with
    {
        Places = _space is RealLineSpace { Size: >= NearCopies.FromSize } ? () => Predecessors(member.Solution) : null,
    };

    private long[] Predecessors(int[] solution) =>
        [.. solution.Take(_space.Size).Zip(solution.Prepend(-1)).Order().Select(pair => (long)pair.Second)];
}
