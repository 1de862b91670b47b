namespace Moo.Scheduling;

/// <summary>What is to be decided about a plant.</summary>
public enum PlantKind
{
    /// <summary>A machine for each step, and a sequence for each machine.</summary>
    JobShop,

    /// <summary>
    /// One sequence of orders for all machines. The plant lists them in the order of the line, and each step has one.
    /// </summary>
    FlowShop,

    /// <summary>A location for each facility: see <see cref="Scheduling.Layout"/>.</summary>
    Layout,

    /// <summary>There is no plant: the problem is a test function, or one of the user's own.</summary>
    None,
}
