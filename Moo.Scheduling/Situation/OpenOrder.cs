namespace Moo.Scheduling.Situation;

/// <summary>An order that still has work to do.</summary>
/// <param name="Order">The order.</param>
/// <param name="Family">What it needs a machine to be set up for.</param>
/// <param name="Steps">The steps that are not finished.</param>
internal sealed record OpenOrder(Order Order, string Family, ImmutableArray<Step> Steps)
{
    public string Id => Order.Id;

    /// <summary>The minute before which its release, or the wait after finished work, lets nothing start.</summary>
    public long Ready { get; init; }

    /// <summary>The first of <see cref="Steps"/>, if that has started.</summary>
    public RunningStep? Running { get; init; }

    /// <summary>Whether a step of it has been reported.</summary>
    public bool HasBegun { get; init; }

    /// <summary>The orders that it still waits for. One that is not open can never be complete.</summary>
    public ImmutableArray<string> After { get; init; } = [];

    public bool IsRunning(Step step) => ReferenceEquals(Running?.Step, step);
}
