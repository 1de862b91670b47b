namespace Moo.Scheduling.OrTools.Native;

/// <summary>
/// CP-SAT's parameters. With a few threads it would spend half of them on looking for solutions, which Moo has found
/// already, so they are set to prove instead.
/// </summary>
internal static class Tactics
{
    /// <summary>From this many threads on, CP-SAT's own mix has every tactic.</summary>
    private const int Many = 8;

    /// <summary>One thread and no surprises, so that runs repeat.</summary>
    public const string Plain = "num_workers:1";

    /// <summary>One thread with the fullest linear relaxation.</summary>
    public const string Linear = "num_workers:1 linearization_level:2";

    /// <summary>For the end of the last step, which is bounded best by refuting one value after another.</summary>
    public static string ForLatest(int threads) =>
        threads == 1 ? Plain : Mix(threads, "no_lp", "objective_lb_search", "default_lp", "max_lp");

    /// <summary>For a sum, which is bounded best by the linear relaxation.</summary>
    public static string ForSum(int threads) =>
        threads == 1 ? Linear : Mix(threads, "no_lp", "max_lp", "default_lp", "objective_lb_search");

    private static string Mix(int threads, params string[] searches) => threads >= Many
        ? $"num_workers:{threads}"
        : $"num_workers:{threads} num_full_subsolvers:{Math.Min(threads, searches.Length)} "
            + string.Join(' ', searches.Take(threads).Select(search => $"subsolvers:\"{search}\""));
}
