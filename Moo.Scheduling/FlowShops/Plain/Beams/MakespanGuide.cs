using System.Numerics;
using System.Runtime.CompilerServices;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>
/// Grows a sequence at whichever end leaves fewer ways to beat a makespan. Early on it looks at the share of time that
/// the machines have stood idle, and later at the bound: a machine's work, and its idle time at both ends.
/// </summary>
/// <remarks>
/// The back is the front of the line run backwards. Each end has a block of numbers: when each machine is free, how
/// long each has been idle, and the sum of their idle shares.
/// </remarks>
/// <param name="catalogue">A line without releases.</param>
/// <param name="toBeat">A sequence is hopeless once its bound reaches this.</param>
/// <param name="thrift">The weight of the idle shares.</param>
internal sealed class MakespanGuide<TVector>(Catalogue catalogue, float toBeat, float thrift) : IGuide
    where TVector : struct, IVector<TVector, float>
{
    /// <summary>Sums are taken in this many lanes, so that they are rounded alike at every width.</summary>
    private const int SumLanes = 16;

    private readonly int _machines = catalogue.Line.Machines;
    private readonly int _orders = catalogue.Orders.Length;
    private readonly Side _front = new(0, 0, 1, new(1, catalogue.Orders.Length));
    private readonly Side _back = new(
        BlockOf(catalogue), catalogue.Line.Machines - 1, -1, new(1, catalogue.Orders.Length));
    private readonly Grid<float> _beyond = new(1, catalogue.Line.Machines);
    private readonly Grid<float> _room = new(1, SumLanes);

    public int Numbers => 2 * BlockOf(catalogue);

    public double Work => 0.1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Judge(Row<float> partial, int count, Columns left, Row<float> guides)
    {
        var (front, back) = (Bound(partial, _front, left), Bound(partial, _back, left));
        var atBack = count < 2 ? count == 1 : back.Ways != front.Ways ? back.Ways < front.Ways : back.Room < front.Room;
        var (side, other) = atBack ? (_back, _front) : (_front, _back);
        var progress = (count + 1f) / _orders;
        for (var first = 0; first < _orders; first += TVector.Count)
        {
            var (bound, guide) = (side.Bounds[0].Load<TVector>(first), TVector.All(float.MaxValue));
            if ((TVector.Below(bound, TVector.All(toBeat)) & left.From(first, TVector.Count)) is not 0 and var hopeful)
            {
                var shares = TVector.All(partial[other.Block + (2 * _machines)]) + IdleShares(partial, side, first);
                var factor = TVector.All(progress) + (TVector.All(thrift * (1 - progress)) * shares);
                guide = (bound * factor).Only(hopeful) + guide.Only(~hopeful);
            }

            guides.Store(first, guide);
        }

        return atBack;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Span<float> partial, int column, bool atBack)
    {
        var side = atBack ? _back : _front;
        var own = partial[side.Block..];
        var times = catalogue.Line.TimesOf(catalogue.Orders[column]);
        var (end, shares) = (0f, 0f);
        for (var machine = side.First; (uint)machine < (uint)times.Length; machine += side.Step)
        {
            var start = float.MaxNative(end, own[machine]);
            var idle = own[times.Length + machine] += start - own[machine];
            own[machine] = end = start + times[machine];
            shares += idle / end;
        }

        own[2 * times.Length] = shares;
    }

    private static int BlockOf(Catalogue catalogue) => (2 * catalogue.Line.Machines) + 1;

    /// <summary>Bounds each order at one end, and gives how many are hopeful, and by how much in all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Ways, float Room) Bound(Row<float> partial, Side side, Columns left)
    {
        var room = _room[0];
        var (ways, sum) = (0, 0f);
        LookBeyond(partial, side);
        for (var first = 0; first < _orders; first += TVector.Count)
        {
            if (left.From(first, TVector.Count) is not 0 and var lanes)
            {
                var bound = BoundFrom(partial, side, first);
                var (hopeful, lane) = (TVector.Below(bound, TVector.All(toBeat)) & lanes, first % SumLanes);
                side.Bounds[0].Store(first, bound);
                room.Store(lane, room.Load<TVector>(lane) + (TVector.All(toBeat) - bound).Only(hopeful));
                ways += BitOperations.PopCount(hopeful);
            }
        }

        for (var lane = 0; lane < SumLanes; lane++)
        {
            (sum, room[lane]) = (sum + room[lane], 0);
        }

        return (ways, sum);
    }

    /// <summary>Finds the least time that follows on each machine from when it is free at one end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LookBeyond(Row<float> partial, Side side)
    {
        for (var machine = 0; machine < _machines; machine++)
        {
            var idle = partial[_front.Block + _machines + machine] + partial[_back.Block + _machines + machine];
            _beyond[0][machine] = catalogue.Loads[machine] + idle - partial[side.Block + machine];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVector BoundFrom(Row<float> partial, Side side, int first)
    {
        var beyond = _beyond[0];
        var (times, machines, block, step) = (catalogue.Times, _machines, side.Block, side.Step);
        TVector end = default, bound = default;
        for (var machine = side.First; (uint)machine < (uint)machines; machine += step)
        {
            var start = TVector.Max(end, TVector.All(partial[block + machine]));
            bound = TVector.Max(bound, start + TVector.All(beyond[machine]));
            end = start + times[machine].Load<TVector>(first);
        }

        return bound;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVector IdleShares(Row<float> partial, Side side, int first)
    {
        var (times, machines, block, step) = (catalogue.Times, _machines, side.Block, side.Step);
        TVector end = default, shares = default;
        for (var machine = side.First; (uint)machine < (uint)machines; machine += step)
        {
            var start = TVector.Max(end, TVector.All(partial[block + machine]));
            end = start + times[machine].Load<TVector>(first);
            shares += (start - TVector.All(partial[block + machine] - partial[block + machines + machine])) / end;
        }

        return shares;
    }

    /// <summary>One end of the sequence.</summary>
    /// <param name="Block">Where its numbers begin.</param>
    /// <param name="First">The machine that an order meets first there.</param>
    /// <param name="Step">The way to the next.</param>
    /// <param name="Bounds">One row, with each order's bound there as it was last judged.</param>
    private sealed record Side(int Block, int First, int Step, Grid<float> Bounds);
}
