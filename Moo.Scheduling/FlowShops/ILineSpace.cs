using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search.Genetics;

namespace Moo.Scheduling.FlowShops;

/// <summary>A flow shop as a search space. A solution begins with the orders' indices in their sequence.</summary>
internal interface ILineSpace : IShopSpace<int[]>
{
    double[] Evaluate(int[] solution);

    /// <summary>It as the papers' engines see it: a genome is a sequence that is wished for.</summary>
    GeneSpace<Genome<int[]>> Genes();

    /// <summary>A feasible solution that is as close as it can be to an earlier plan.</summary>
    int[] Repair(ImmutableArray<Operation> earlier);
}
