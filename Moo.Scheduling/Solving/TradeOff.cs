namespace Moo.Scheduling.Solving;

/// <summary>A schedule's values, and the means to build it.</summary>
internal sealed record TradeOff(double[] Values, Func<ImmutableArray<Operation>> Decode)
{
    /// <summary>Gives a number for each operation's machine and predecessor, if its front is to be thinned.</summary>
    public Func<long[]>? Places { get; init; }
}
