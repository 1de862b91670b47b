using Moo.Scheduling.JobShops;

namespace Moo.Scheduling.FlowShops;

/// <summary>A flow shop as a search space. A solution lists the orders' indices in their sequence.</summary>
internal interface ILineSpace : IShopSpace<int[]>
{
    double[] Evaluate(int[] sequence);

    /// <summary>A feasible sequence that is as close as it can be to an earlier plan's.</summary>
    int[] Repair(ImmutableArray<Operation> earlier);
}
