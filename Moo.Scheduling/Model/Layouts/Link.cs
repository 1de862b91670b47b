namespace Moo.Scheduling;

/// <summary>An amount that moves in one direction. Links between the same facilities add up.</summary>
/// <param name="From">The id of the facility that sends it.</param>
/// <param name="To">The id of the facility that receives it.</param>
/// <param name="Amount">How much, in any unit: trips, pallets, tonnes.</param>
public sealed record Link(string From, string To, double Amount = 1);
