using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Vectors;

/// <summary>
/// The running maximum across a vector's lanes, in a step for each doubling of their number (Hillis and Steele, 1986).
/// </summary>
internal readonly struct RunningMax<TVector, T>
    where TVector : struct, IVector<TVector, T>
    where T : unmanaged, INumber<T>
{
    private readonly TVector _by1;
    private readonly TVector _by2;
    private readonly TVector _by4;
    private readonly TVector _by8;
    private readonly TVector _by16;
    private readonly TVector _end;

    /// <param name="direction">1 to run from the first lane up, or −1 to run from the last lane down.</param>
    public RunningMax(int direction)
    {
        (_by1, _by2, _by4) = (Looking(direction), Looking(2 * direction), Looking(4 * direction));
        (_by8, _by16, _end) = (Looking(8 * direction), Looking(16 * direction), Looking(-TVector.Count * direction));
    }

    /// <summary>Runs on from a maximum that all lanes of <paramref name="carried"/> hold, and updates that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector Of(TVector values, ref TVector carried)
    {
        values = TVector.Count > 1 ? TVector.Max(values, values.Shuffle(_by1)) : values;
        values = TVector.Count > 2 ? TVector.Max(values, values.Shuffle(_by2)) : values;
        values = TVector.Count > 4 ? TVector.Max(values, values.Shuffle(_by4)) : values;
        values = TVector.Count > 8 ? TVector.Max(values, values.Shuffle(_by8)) : values;
        values = TVector.Count > 16 ? TVector.Max(values, values.Shuffle(_by16)) : values;
        var running = TVector.Max(values, carried);
        carried = TVector.Max(carried, values.Shuffle(_end));
        return running;
    }

    private static TVector Looking(int back)
    {
        var indices = new T[TVector.Count];
        for (var lane = 0; lane < indices.Length; lane++)
        {
            indices[lane] = T.CreateChecked(Math.Clamp(lane - back, 0, indices.Length - 1));
        }

        return TVector.Load(ref indices[0]);
    }
}
