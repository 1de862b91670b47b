using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Layouts;

/// <summary>
/// Forbids a swap that would take both slots back to locations that they left lately (Taillard, 1991).
/// </summary>
internal sealed class Returns(Hall hall)
{
    // All blanks share one row, as they are all alike.
    private readonly long[] _until = new long[(hall.Busy + 1) * hall.Size];
    private readonly int _blank = hall.Busy;
    private readonly int _size = hall.Size;
    private long _step;

    public void Clear() => _step += int.MaxValue;

    /// <summary>Takes note of a swap that is about to be made.</summary>
    public void Forbid(int[] at, int earlier, int later, int steps) =>
        _until[Cell(earlier, at[earlier])] = _until[Cell(later, at[later])] = ++_step + steps;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Forbids(int[] at, int earlier, int later) =>
        _until[Cell(earlier, at[later])] > _step && (later >= _blank || _until[Cell(later, at[earlier])] > _step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Cell(int slot, int location) => (Math.Min(slot, _blank) * _size) + location;
}
