using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Factories.Timing;

/// <summary>A roster lists when each member of a crew is free, in ascending order.</summary>
internal static class Roster
{
    /// <summary>Books the member who is free first until a later time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Book<T>(Span<T> roster, T until)
        where T : IComparisonOperators<T, T, bool>
    {
        var i = 1;
        for (; i < roster.Length && roster[i] < until; i++)
        {
            roster[i - 1] = roster[i];
        }

        roster[i - 1] = until;
    }
}
