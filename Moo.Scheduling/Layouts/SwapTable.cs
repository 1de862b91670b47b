using System.Numerics;
using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.Layouts;

/// <summary>
/// Twice the change of each swap, in a triangle: a row for the later slot and a column for the earlier.
/// </summary>
/// <remarks>
/// After a swap, one product brings each entry up to date (Taillard, 1991), and vectors take a row in strides. Only the
/// entries of the two slots themselves must be made anew, and <see cref="Pulls{TVector, T}"/> has each in four terms.
/// </remarks>
internal sealed class SwapTable<TVector, T>(Hall hall) : ISwapTable
    where TVector : struct, IVector<TVector, T>
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    private const int More = 0;
    private const int ByLocation = 1;
    private const int BySlot = 2;

    private readonly Pulls<TVector, T> _pulls = new(hall);
    private readonly Grid<T> _changes = new(hall.Movable, hall.Busy);
    private readonly Grid<T> _scratch = new(3, hall.Size);
    private int[] _at = [];

    public long Work => 100 + (5L * hall.Size) + ((long)_pulls.Parts * hall.Busy * hall.Size * Unsafe.SizeOf<T>() / 60);

    public void Build(int[] at, double[] weights, Func<long, bool> spend)
    {
        _at = at;
        _pulls.Weigh(weights);
        for (var slot = 0; slot < hall.Busy && spend(Work); slot++)
        {
            _pulls.Fill(slot, at);
        }

        for (var slot = 0; slot < hall.Movable; slot++)
        {
            _pulls.Changes(slot, Math.Min(slot, hall.Busy), new(at), _changes[slot]);
        }
    }

    public double Change(int earlier, int later) => double.CreateTruncating(_changes[later][earlier]) / 2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Swap(int earlier, int later)
    {
        for (var part = 0; part < _pulls.Parts; part++)
        {
            _pulls.Follow(part, (earlier, _at[earlier]), (later, _at[later]), _scratch[More], _scratch[ByLocation]);
            Update();
        }

        (_at[earlier], _at[later]) = (_at[later], _at[earlier]);
        _pulls.Settle(_at);
        Renew(earlier);
        Renew(later);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Earlier, int Later)? Best(Returns tabu, double aspiration)
    {
        var (least, best, allowed) = (T.MaxValue, ((int, int)?)null, T.CreateSaturating(2 * aspiration));
        var (changes, bar, busy, movable) = (_changes, TVector.All(least), hall.Busy, hall.Movable);
        for (var later = 1; later < movable; later++)
        {
            var row = changes[later];
            for (int first = 0, count = Math.Min(later, busy); first < count; first += TVector.Count)
            {
                var lanes = TVector.Below(row.Load<TVector>(first), bar) & Lanes(count - first);
                for (; lanes != 0; lanes &= lanes - 1)
                {
                    var earlier = first + BitOperations.TrailingZeroCount(lanes);
                    if (row[earlier] < least && (row[earlier] < allowed || !tabu.Forbids(_at, earlier, later)))
                    {
                        (least, best, bar) = (row[earlier], (earlier, later), TVector.All(row[earlier]));
                    }
                }
            }
        }

        return best;
    }

    /// <summary>A bit for each of the first lanes, of which there are never more than 32.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Lanes(int count) => (1UL << (32 - Branchless.Max(0, 32 - count))) - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update()
    {
        var more = _scratch[More];
        var further = _scratch[BySlot];
        var byLocation = _scratch[ByLocation];
        var (changes, at, busy, movable) = (_changes, _at, hall.Busy, hall.Movable);
        for (var slot = 0; slot < movable; slot++)
        {
            further[slot] = byLocation[at[slot]];
        }

        for (var later = 1; later < movable; later++)
        {
            var row = changes[later];
            var (ownMore, ownFurther) = (TVector.All(more[later]), TVector.All(further[later]));
            for (nint i = 0, count = Math.Min(later, busy); i < count; i += TVector.Count)
            {
                var product = (ownMore - more.Load<TVector>(i)) * (ownFurther - further.Load<TVector>(i));
                row.Store(i, row.Load<TVector>(i) - product);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Renew(int slot)
    {
        var fresh = _scratch[BySlot];
        var (changes, count) = (_changes, slot < hall.Busy ? hall.Movable : hall.Busy);
        _pulls.Changes(slot, count, new(_at), fresh);
        fresh.Span[..Math.Min(slot, hall.Busy)].CopyTo(changes[slot].Span);
        for (var later = slot + 1; later < count; later++)
        {
            changes[later][slot] = fresh[later];
        }
    }
}
