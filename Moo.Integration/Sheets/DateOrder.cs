namespace Moo.Integration;

/// <summary>What comes first in a date that ends with its year.</summary>
public enum DateOrder
{
    /// <summary><c>03/04/2027</c> is 3 April.</summary>
    DayFirst,

    /// <summary><c>03/04/2027</c> is 4 March.</summary>
    MonthFirst,
}
