namespace Moo.Scheduling.Vectors;

/// <summary>
/// Some lanes of numbers. A kernel that is generic over it is written once, and compiled for each width at no cost.
/// </summary>
/// <remarks>Whole numbers wrap around. Loads and stores check no bounds: use them on a <see cref="Grid{T}"/>.</remarks>
internal interface IVector<TSelf, T>
    where TSelf : struct, IVector<TSelf, T>
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf operator /(TSelf a, TSelf b);

    static abstract TSelf All(T value);

    static abstract TSelf Load(ref T first);

    static abstract TSelf Min(TSelf a, TSelf b);

    static abstract TSelf Max(TSelf a, TSelf b);

    /// <summary>A bit for each lane, from the lowest up, that is set where the first is less than the second.</summary>
    static abstract ulong Below(TSelf a, TSelf b);

    void Store(ref T first);

    /// <summary>Keeps the lanes whose bits are set, and makes the others zero. For lanes of 32 bits only.</summary>
    TSelf Only(ulong lanes);

    /// <summary>Gives each lane the value of the lane that an index names. For ushort and uint only.</summary>
    TSelf Shuffle(TSelf indices);
}
