using System.Numerics;
using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.Layouts;

/// <summary>Twice what each slot would cost at each location, if all the others stayed where they are.</summary>
/// <remarks>
/// A swap adds the outer product of two rows to it, and a swap's change follows from four of its entries. Whole
/// numbers may wrap around here, as long as the changes themselves fit.
/// </remarks>
internal sealed class Pulls<TVector, T>
    where TVector : struct, IVector<TVector, T>
    where T : unmanaged, INumber<T>
{
    private readonly Hall _hall;
    private readonly Grid<T> _costs;
    private readonly Grid<T>[] _flows;
    private readonly Grid<T>[] _distances;
    private readonly Column<T> _present;

    public Pulls(Hall hall)
    {
        var parts = Enumerable.Range(0, hall.Flows.Length).Max(hall.PartsOf);
        (_hall, _costs, _present) = (hall, new(hall.Movable, hall.Size), new(hall.Movable));
        (_flows, _distances) = (new Grid<T>[parts], new Grid<T>[parts]);
        for (var part = 0; part < parts; part++)
        {
            (_flows[part], _distances[part]) = (new(hall.Size, hall.Size), new(hall.Size, hall.Size));
            for (var location = 0; location < hall.Size; location++)
            {
                Add(_distances[part][location], hall.Distances.Parts[part][location], 1);
            }
        }
    }

    public int Parts => _flows.Length;

    /// <summary>Takes a weighted sum of the flows as the flow.</summary>
    public void Weigh(double[] weights)
    {
        _costs.Clear();
        Array.ForEach(_flows, part => part.Clear());
        for (var flow = 0; flow < weights.Length; flow++)
        {
            for (var slot = 0; slot < _hall.Size && weights[flow] > 0; slot++)
            {
                Weigh(_hall.Flows[flow], slot, weights[flow]);
            }
        }
    }

    /// <summary>Completes a slot's row, once after <see cref="Weigh(double[])"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(int slot, int[] at)
    {
        for (var part = 0; part < Parts; part++)
        {
            for (var other = 0; other < at.Length; other++)
            {
                AddTimes(_costs[slot], _flows[part][other][slot], _distances[part][at[other]]);
            }
        }

        _present[slot] = _costs[slot][at[slot]];
    }

    /// <summary>Follows one part of a swap that is about to be made.</summary>
    /// <param name="part">The part.</param>
    /// <param name="r">One slot, and its location.</param>
    /// <param name="s">The other.</param>
    /// <param name="more">Receives how much more flow each slot has with r than with s.</param>
    /// <param name="further">Receives how much further each location is from r after the swap.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(int part, (int Slot, int At) r, (int Slot, int At) s, Row<T> more, Row<T> further)
    {
        var (flows, distances, costs) = (_flows[part], _distances[part], _costs);
        for (nint i = 0; i < _hall.Size; i += TVector.Count)
        {
            more.Store(i, flows[r.Slot].Load<TVector>(i) - flows[s.Slot].Load<TVector>(i));
            further.Store(i, distances[s.At].Load<TVector>(i) - distances[r.At].Load<TVector>(i));
        }

        for (int slot = 0, busy = _hall.Busy; slot < busy; slot++)
        {
            AddTimes(costs[slot], more[slot], further);
        }
    }

    /// <summary>Reads each slot's present cost anew, after a swap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Settle(int[] at)
    {
        var (costs, present) = (_costs, _present);
        for (int slot = 0, busy = _hall.Busy; slot < busy; slot++)
        {
            present[slot] = costs[slot][at[slot]];
        }
    }

    /// <summary>Gives twice the change of swapping a slot with each of the first slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Changes(int slot, int count, Column<int> at, Row<T> changes)
    {
        var own = _costs[slot];
        var flows = _flows[Halves.Sum][slot];
        var distances = _distances[Halves.Sum][at[slot]];
        var (costs, present, here) = (_costs, _present, at[slot]);
        for (var other = 0; other < count; other++)
        {
            var (there, between) = (at[other], flows[other] * distances[at[other]]);
            changes[other] = own[there] + costs[other][here] - present[slot] - present[other] + between + between;
        }
    }

    private void Weigh(Halves flow, int slot, double weight)
    {
        for (var part = 0; part < Math.Min(Parts, flow.Parts.Length); part++)
        {
            Add(_flows[part][slot], flow.Parts[part][slot], weight);
        }

        for (var location = 0; location < _hall.Size && slot < _hall.Busy && flow.Diagonal[slot] > 0; location++)
        {
            _costs[slot][location] += T.CreateTruncating(
                2 * weight * flow.Diagonal[slot]) * T.CreateTruncating(_hall.Distances.Diagonal[location]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(Row<T> row, double[] numbers, double weight)
    {
        for (var i = 0; i < numbers.Length; i++)
        {
            row[i] += T.CreateTruncating(weight * numbers[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddTimes(Row<T> row, T factor, Row<T> other)
    {
        var times = TVector.All(factor);
        for (nint i = 0, end = T.IsZero(factor) ? 0 : _hall.Size; i < end; i += TVector.Count)
        {
            row.Store(i, row.Load<TVector>(i) + (times * other.Load<TVector>(i)));
        }
    }
}
