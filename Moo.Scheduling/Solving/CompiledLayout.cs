using Moo.Scheduling.Layouts;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Workers;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Solving;

/// <summary>A problem whose solutions are assignments of facilities to locations.</summary>
internal sealed class CompiledLayout : Compiled
{
    private readonly Site _site;
    private readonly LayoutSpace _space;

    public CompiledLayout(Problem problem, DateTimeOffset now, SolveOptions options)
        : base(problem, now, options)
    {
        _site = new(problem);
        _space = new(_site);
    }

    public override ImmutableArray<Axis> Axes => _space.Axes;

    public override Task<Interim> SearchAsync(Budget budget, Action<Interim> onEpoch)
    {
        var starts = Options.StartFrom.OrNone()
            .Where(solution => Checker.Check(_site, solution.Assignment, values: null).IsEmpty)
            .Select(solution => new[] { _space.Hall.Encode(solution.Assignment) });
        return UsesKernel
            ? SearchAsync(_space, [.. starts], Describe, budget, onEpoch)
            : EvolveAsync<int[]>(_space.Genes(), Describe, budget, onEpoch);
    }

    private TradeOff Describe(Candidate<int[]> member) => new(member.Values, () => Checked(member));

    private Details Checked(Candidate<int[]> member)
    {
        var assignment = _space.Hall.Decode(member.Solution);
        Checker.Require(Checker.Check(_site, assignment, member.Values));
        return new() { Assignment = assignment, Facilities = [.. _site.Placed(assignment)] };
    }
}
