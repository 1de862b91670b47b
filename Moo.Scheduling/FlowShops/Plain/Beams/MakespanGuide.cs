using System.Numerics;
using System.Runtime.CompilerServices;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>
/// Grows a sequence at whichever end leaves fewer ways to beat a makespan. Early on it looks at the share of time that
/// the machines have stood idle, and later at the bound: a machine's two ends and the work between them.
/// </summary>
/// <remarks>
/// The back is the front of the line run backwards. Each end has a block of numbers: when each machine is free, how
/// long each has been idle, and the sum of their idle shares.
/// </remarks>
/// <param name="catalogue">A line without releases.</param>
/// <param name="toBeat">The least makespan so far.</param>
/// <param name="thrift">The weight of idle time, about 1.</param>
internal sealed class MakespanGuide<TVector>(Catalogue catalogue, float toBeat, float thrift) : IGuide
    where TVector : struct, IVector<TVector, float>
{
    /// <summary>Sums are taken in this many lanes, so that they are rounded alike at every width.</summary>
    private const int SumLanes = 16;

    private readonly int _machines = catalogue.Line.Machines;
    private readonly int _orders = catalogue.Orders.Length;
    private readonly Grid<float> _bounds = new(2, catalogue.Orders.Length);
    private readonly Grid<float> _scratch = new(2, Math.Max(SumLanes, catalogue.Line.Machines));

    public int Numbers => 2 * Block;

    public double Work => 0.1;

    private int Block => (2 * _machines) + 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Judge(Row<float> partial, int count, Columns left, Row<float> guides)
    {
        var (front, back) = (Bound(partial, 0, left), Bound(partial, 1, left));
        var atBack = count < 2 ? count == 1 : back.Ways != front.Ways ? back.Ways < front.Ways : back.Room < front.Room;
        Guide(partial, atBack ? 1 : 0, (count + 1f) / _orders, left, guides);
        return atBack;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Span<float> partial, int column, bool atBack)
    {
        var own = partial[(atBack ? Block : 0)..];
        var times = catalogue.Line.TimesOf(catalogue.Orders[column]);
        var (end, shares) = (0f, 0f);
        for (var i = 0; i < times.Length; i++)
        {
            var machine = atBack ? times.Length - 1 - i : i;
            var start = float.MaxNative(end, own[machine]);
            var idle = own[times.Length + machine] += start - own[machine];
            own[machine] = end = start + times[machine];
            shares += idle / end;
        }

        own[Block - 1] = shares;
    }

    /// <summary>Bounds each order at one end. It gives how many could beat the makespan, and by how much in all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Ways, float Room) Bound(Row<float> partial, int side, Columns left)
    {
        var (times, machines, own, ways) = (catalogue.Times, _machines, side * Block, 0);
        var beyond = _scratch[0];
        var room = _scratch[1];
        room.Span[..SumLanes].Clear();
        for (var machine = 0; machine < machines; machine++)
        {
            var idle = partial[machines + machine] + partial[Block + machines + machine];
            beyond[machine] = catalogue.Loads[machine] + idle - partial[own + machine];
        }

        for (var first = 0; first < _orders; first += TVector.Count)
        {
            if (left.From(first, TVector.Count) is not 0 and var lanes)
            {
                TVector end = default, bound = default;
                for (int i = 0, machine = side * (machines - 1), step = 1 - (2 * side); i < machines; i++, machine += step)
                {
                    var start = TVector.Max(end, TVector.All(partial[own + machine]));
                    bound = TVector.Max(bound, start + TVector.All(beyond[machine]));
                    end = start + times[machine].Load<TVector>(first);
                }

                _bounds[side].Store(first, bound);
                var hopeful = TVector.Below(bound, TVector.All(toBeat)) & lanes;
                ways += BitOperations.PopCount(hopeful);
                room.Store(first % SumLanes, room.Load<TVector>(first % SumLanes) + (TVector.All(toBeat) - bound).Only(hopeful));
            }
        }

        var sum = 0f;
        for (var lane = 0; lane < SumLanes; lane++)
        {
            sum += room[lane];
        }

        return (ways, sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Guide(Row<float> partial, int side, float progress, Columns left, Row<float> guides)
    {
        var (times, machines, own) = (catalogue.Times, _machines, side * Block);
        for (var first = 0; first < _orders; first += TVector.Count)
        {
            var bound = _bounds[side].Load<TVector>(first);
            var hopeful = TVector.Below(bound, TVector.All(toBeat)) & left.From(first, TVector.Count);
            TVector end = default, shares = TVector.All(partial[((2 - side) * Block) - 1]);
            for (int i = hopeful == 0 ? machines : 0, machine = side * (machines - 1), step = 1 - (2 * side); i < machines; i++, machine += step)
            {
                var start = TVector.Max(end, TVector.All(partial[own + machine]));
                end = start + times[machine].Load<TVector>(first);
                shares += (start - TVector.All(partial[own + machine] - partial[own + machines + machine])) / end;
            }

            var guide = bound * (TVector.All(progress) + (TVector.All(thrift * (1 - progress)) * shares));
            guides.Store(first, guide.Only(hopeful) + TVector.All(float.MaxValue).Only(~hopeful));
        }
    }
}
