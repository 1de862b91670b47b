using Moo.Scheduling.Factories.Compiling;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>
/// Lets crews serve a line's orders out of their sequence. Tasks call on their crews in rounds. A task's round is its
/// order's place plus its lag, and never before that of a task that it waits for. Within a round, an earlier order
/// calls first. Each takes the first gap that it fits, so some lags give any schedule that has no needless waiting.
/// </summary>
/// <remarks>Each node has two slots for lags: its changeover's, then its own.</remarks>
internal static class Lags
{
    public static int Count(Factory factory) =>
        Array.Exists(factory.Rosters, roster => roster.Length > 0) ? 2 * factory.Shop.Nodes : 0;

    public static int OfChangeover(int node) => 2 * node;

    public static int OfStep(int node) => (2 * node) + 1;

    public static int Node(int slot) => slot / 2;

    public static bool IsOfStep(int slot) => slot % 2 == 1;

    public static Range OfOrder(Factory factory, int order) =>
        OfChangeover(factory.Shop.First[order])..(OfStep(factory.Shop.Last[order]) + 1);

    /// <summary>The crew of a slot's task, if that could run short.</summary>
    public static int Crew(Factory factory, int slot) => factory.Ways[factory.Shop.FirstOption[Node(slot)]] switch
    {
        { Time: 0 } => Factory.NoCrew,
        var way when IsOfStep(slot) => way.Crew,
        var way => way.Changeovers is null ? Factory.NoCrew : factory.Stations[way.Machine].Crew,
    };
}
