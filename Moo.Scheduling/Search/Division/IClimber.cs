namespace Moo.Scheduling.Search.Division;

/// <summary>A search of one parent and one child, for a single objective.</summary>
internal interface IClimber<T>
{
    /// <summary>Draws a child of the parent.</summary>
    T Propose();

    /// <summary>Takes the last child's value, and tells whether the child has become the parent.</summary>
    bool Learn(double value);
}
