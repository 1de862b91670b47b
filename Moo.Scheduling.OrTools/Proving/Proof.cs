using Moo.Scheduling.OrTools.Models;
using Moo.Scheduling.Search.Workers;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OrTools.Proving;

/// <summary>Shares a budget between a search and the enquiry that follows it, and reports on both.</summary>
internal sealed class Proof(Compiled compiled, IFormulation formulation) : IProof
{
    /// <summary>The search has this much of the time at most. It ends sooner when progress stops.</summary>
    private const double SearchShare = 0.5;

    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(100);

    private bool StandsAlone => compiled.Options.Engine is ExactEngine;

    public async Task<Interim> RunAsync(Budget budget, Action<Interim> onEpoch)
    {
        var searched = await compiled.SearchAsync(ForSearch(budget), onEpoch).ConfigureAwait(false);
        var start = searched.Findings();
        if (start.StopReason == StopReason.Cancelled || (start.StopReason == StopReason.Proven && !StandsAlone))
        {
            return searched;
        }

        // Evaluations do not measure a proof, so with no other limit it gets the usual time.
        var rest = budget.Left is null ? budget.Then(Budget.LongestWithoutLimit, null) : budget;
        var knowledge = new Knowledge(compiled.Axes, formulation.Scales, start, trustsBounds: !StandsAlone);
        var enquiry = new Enquiry(formulation, knowledge, compiled.Options.Threads, rest);
        var running = rest.WatchAsync(enquiry.RunAsync);
        while (await Task.WhenAny(running, Task.Delay(ReportInterval)).ConfigureAwait(false) != running)
        {
            onEpoch(ToInterim(knowledge.Snapshot));
        }

        var (reason, end) = (await running.ConfigureAwait(false), knowledge.Snapshot);
        return ToInterim(start.StopReason == StopReason.Proven ? start : end with { StopReason = reason });

        Interim ToInterim(Findings found) =>
            new(found.Front, () => Progress(found, budget.Elapsed, rest.TimeUsed), () => found, searched.Ranking);
    }

    private Budget ForSearch(Budget whole) =>
        StandsAlone
            ? whole.Then(null, 1)
            : whole.Then(whole.Left * SearchShare, whole.Evaluations, endsWhenStalled: whole.Evaluations is null);

    private SolveProgress Progress(Findings found, TimeSpan elapsed, double fraction) => new(
        elapsed,
        found.Evaluations,
        fraction,
        found.Front.Length,
        [.. compiled.Axes.Select((_, i) => found.Front.Min(member => member.Values[i]))]);
}
