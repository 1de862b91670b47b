using Moo.Scheduling;

namespace Moo.Cli.Terminal;

/// <summary>The foot of a table: each objective's best value on the front, its bound, and the gap between.</summary>
internal static class BoundRows
{
    /// <summary>Each row begins with its name. There are none if no bound is known.</summary>
    public static List<string[]> Of(Result result)
    {
        var best = result.Objectives.Select((_, i) => result.Front.Min(point => point[i])).ToList();
        return result.LowerBounds.All(bound => bound is null)
            ? []
            :
            [
                ["Best", .. best.Select(Words.Number)],
                ["Bound", .. result.LowerBounds.Select(bound => bound is { } known ? Words.Number(known) : "unknown")],
                ["Gap", .. best.Zip(result.LowerBounds, Gap)],
            ];
    }

    /// <summary>The most that the best value could fall. It is rounded up, so that no gap looks closed.</summary>
    private static string Gap(double best, double? bound) =>
        bound is not { } least ? ""
        : best <= least ? "none"
        : best <= 0 ? Words.Number(best - least)
        : $"{Words.Number(Math.Ceiling(Math.Round(1000 * (best - least) / best, 9)) / 10)}%";
}
