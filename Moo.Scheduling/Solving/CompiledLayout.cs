using Moo.Scheduling.Checking;
using Moo.Scheduling.Layouts;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Teams;
using Moo.Scheduling.Search.Workers;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Solving;

/// <summary>A problem whose solutions are assignments of facilities to locations.</summary>
internal sealed class CompiledLayout : Compiled
{
    private readonly LayoutSpace _space;

    public CompiledLayout(Problem problem, DateTimeOffset now, SolveOptions options)
        : base(problem, now, options)
    {
        Site = new(problem);
        _space = new(Site);
    }

    public Site Site { get; }

    public override ImmutableArray<Axis> Axes => _space.Axes;

    public override Task<Interim> SearchAsync(Budget budget, Action<Interim> onEpoch)
    {
        var starts = Options.StartFrom.OrNone()
            .Where(solution => Checker.Check(Site, solution.Assignment, values: null).IsEmpty)
            .Select(solution => new[] { _space.Hall.Encode(solution.Assignment) });
        return UsesKernel
            ? SearchAsync(_space, Codecs.Indices, [.. starts], Describe, budget, onEpoch)
            : EvolveAsync<int[]>(_space.Genes(), Codecs.Indices, Describe, budget, onEpoch);
    }

    /// <summary>An assignment from outside the search, with locations counted from 1.</summary>
    public TradeOff Adopt(ImmutableArray<int> assignment)
    {
        double[] values = [.. Enumerable.Range(0, Axes.Length).Select(new ClaimedLayout(Site, assignment).Cost)];
        return new(values, () => Checked(assignment, values));
    }

    private TradeOff Describe(Candidate<int[]> member) =>
        new(member.Values, () => Checked(_space.Hall.Decode(member.Solution), member.Values));

    private Details Checked(ImmutableArray<int> assignment, double[] values)
    {
        Checker.Require(Checker.Check(Site, assignment, values));
        return new() { Assignment = assignment, Facilities = [.. Site.Placed(assignment)] };
    }
}
