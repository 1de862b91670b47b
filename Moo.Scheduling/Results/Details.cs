namespace Moo.Scheduling;

/// <summary>
/// What a <see cref="Solution"/> builds and checks on first use. Each kind of plant has its own parts.
/// </summary>
internal record Details
{
    public ImmutableArray<Operation> Operations { get; init; } = [];

    public ImmutableArray<MachineUse> Machines { get; init; } = [];

    /// <summary>Each order's outcome, which costs more and may never be asked for.</summary>
    public Lazy<ImmutableArray<OrderOutcome>> Orders { get; init; } = new(ImmutableArray<OrderOutcome>.Empty);

    public ImmutableArray<string> Sequence { get; init; } = [];

    public ImmutableArray<int> Assignment { get; init; } = [];

    public ImmutableArray<Facility> Facilities { get; init; } = [];

    public ImmutableArray<double> Variables { get; init; } = [];

    public ImmutableArray<int> Permutation { get; init; } = [];

    public object? Custom { get; init; }
}
