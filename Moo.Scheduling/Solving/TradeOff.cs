namespace Moo.Scheduling.Solving;

/// <summary>A schedule's values, and the means to build it.</summary>
internal sealed record TradeOff(double[] Values, Func<ImmutableArray<Operation>> Decode);
