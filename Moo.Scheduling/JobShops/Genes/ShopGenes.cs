using Moo.Scheduling.Search.Genetics;

namespace Moo.Scheduling.JobShops.Genes;

/// <summary>
/// A job shop's genome: a permutation of the operations, and an option for each. As in Bierwirth's permutation with
/// repetition (1995), an entry stands for its order's next step, so every permutation keeps the routings.
/// </summary>
internal static class ShopGenes
{
    public static Shape ShapeOf(JobShop shop) =>
        new(shop.Operations.Length, Array.ConvertAll(shop.Operations, shop.OptionCount));

    /// <summary>The plan of a genome.</summary>
    public static Plan PlanOf(JobShop shop, int[] order, int[] choices) =>
        InTurn(shop, Array.ConvertAll(order, gene => shop.OrderOf[shop.Operations[gene]]), choices);

    /// <summary>The plan in which orders take their steps in these turns.</summary>
    public static Plan InTurn(JobShop shop, ReadOnlySpan<int> turns, int[] choices)
    {
        var (plan, next) = (new Plan(shop), shop.First.ToArray());
        for (var i = 0; i < turns.Length; i++)
        {
            plan.Sequence[i] = next[turns[i]]++;
            plan.Choice[shop.Operations[i]] = shop.FirstOption[shop.Operations[i]] + choices[i];
        }

        return plan;
    }
}
