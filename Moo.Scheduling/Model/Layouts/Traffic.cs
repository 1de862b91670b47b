namespace Moo.Scheduling;

/// <summary>What an order moves from each step's machine to the next.</summary>
public enum Traffic
{
    /// <summary>Its quantity.</summary>
    Units,

    /// <summary>One load, whatever its quantity.</summary>
    Orders,
}
