namespace Moo.Scheduling;

/// <summary>What a <see cref="Solution"/> builds on first use.</summary>
/// <param name="Operations">Its checked operations.</param>
/// <param name="Machines">Each machine's use.</param>
/// <param name="Orders">Each order's outcome, which costs more and may never be asked for.</param>
internal sealed record Schedule(
    ImmutableArray<Operation> Operations,
    ImmutableArray<MachineUse> Machines,
    Lazy<ImmutableArray<OrderOutcome>> Orders);
