using Moo.Scheduling;
using Spectre.Console;

namespace Moo.Cli.Terminal;

/// <summary>Shows a running search on standard error, if that is a terminal.</summary>
internal sealed class LiveProgress(StatusContext status, ImmutableArray<IObjective> objectives)
    : IProgress<SolveProgress>
{
    public static Task<Result?> ShowAsync(
        Streams streams, ImmutableArray<IObjective> objectives, Func<IProgress<SolveProgress>?, Task<Result?>> solve) =>
        streams.RichMessages() is { } console
            ? console.Status().StartAsync("Starting", status => solve(new LiveProgress(status, objectives)))
            : solve(null);

    public void Report(SolveProgress value)
    {
        var best = objectives.Zip(value.Ideal, (objective, least) => $"{objective.Name} {Words.Number(least)}");
        status.Status = Markup.Escape(
            $"{value.Fraction:0%} · {Words.Count(value.FrontSize, "trade-off")} · best {string.Join(", ", best)}");
    }
}
