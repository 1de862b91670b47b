namespace Moo.Integration;

/// <summary>What stands before a number's fraction. The other mark groups its thousands.</summary>
public enum DecimalMark
{
    /// <summary><c>1,234.5</c>.</summary>
    Point,

    /// <summary><c>1.234,5</c>.</summary>
    Comma,
}
