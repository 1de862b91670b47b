namespace Moo.Scheduling.Solving;

/// <summary>A solution's values, and the means to build and check it.</summary>
internal sealed record TradeOff(double[] Values, Func<Details> Build)
{
    /// <summary>Gives a number for each operation's machine and predecessor, if its front is to be thinned.</summary>
    public Func<long[]>? Places { get; init; }
}
