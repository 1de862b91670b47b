using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Layouts;

/// <summary>
/// Forbids a swap that would take both slots back to locations that they left lately (Taillard, 1991).
/// </summary>
internal sealed class Returns(Hall hall)
{
    // For each busy slot and location, the step until which it may not go back there. Blanks are all alike.
    private readonly long[] _until = new long[hall.Busy * hall.Size];
    private readonly int _busy = hall.Busy;
    private readonly int _size = hall.Size;
    private long _step;

    public void Clear() => _step += int.MaxValue;

    /// <summary>Takes note of a swap that is about to be made.</summary>
    public void Forbid(int[] at, int earlier, int later, int steps)
    {
        _until[(earlier * _size) + at[earlier]] = ++_step + steps;
        if (later < _busy)
        {
            _until[(later * _size) + at[later]] = _step + steps;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Forbids(int[] at, int earlier, int later) =>
        _until[(earlier * _size) + at[later]] > _step
        && (later >= _busy || _until[(later * _size) + at[earlier]] > _step);
}
