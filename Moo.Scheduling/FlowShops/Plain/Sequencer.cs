using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Moo.Scheduling.Search;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>One sequence on all the lines of a problem, and the prices of the places in it.</summary>
internal sealed class Sequencer(Line[] lines, VectorWidth width)
{
    private readonly List<int> _orders = [];
    private readonly ILineup[] _lineups = Array.ConvertAll(lines, line => LineupOf(line, width));
    private readonly Grid<double> _values = new(
        lines.Sum(line => line.Measures.Length), lines[0].Orders + Vector<double>.Count);
    private readonly Grid<double> _blended = new(1, lines[0].Orders + Vector<double>.Count);
    private readonly int[] _ties = new int[lines[0].Orders + 2];

    public ReadOnlySpan<int> Orders => CollectionsMarshal.AsSpan(_orders);

    public void Adopt(ReadOnlySpan<int> sequence)
    {
        _orders.Clear();
        _orders.AddRange(sequence);
        foreach (var lineup in _lineups)
        {
            lineup.Adopt(sequence);
        }
    }

    /// <summary>Takes out the order at a place, and gives it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int RemoveAt(int place)
    {
        var order = _orders[place];
        _orders.RemoveAt(place);
        foreach (var lineup in _lineups)
        {
            lineup.Remove(order, place);
        }

        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int order, int place)
    {
        _orders.Insert(place, order);
        foreach (var lineup in _lineups)
        {
            lineup.Insert(order, place);
        }
    }

    /// <inheritdoc cref="ILineup.Price"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Price(int order, int first, int last, double[] weights)
    {
        var work = 0L;
        foreach (var lineup in _lineups)
        {
            work += lineup.Price(order, first, last, weights, _values);
        }

        return work;
    }

    /// <summary>Reads the values that were last priced for a place. Those of no weight are out of date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(int place, Span<double> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = _values[i][place];
        }
    }

    /// <summary>One of the priced places with the least weighted sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Cheapest(int first, int last, double[] weights, Rng random)
    {
        var blended = Blend(first, last, weights);
        var least = new Vector<double>(double.PositiveInfinity);
        for (var place = first; place <= last; place += Vector<double>.Count)
        {
            least = Vector.MinNative(least, Vector.LoadUnsafe(ref blended[place]));
        }

        var (cheapest, ties) = (least[0], 0);
        for (var lane = 1; lane < Vector<double>.Count; lane++)
        {
            cheapest = double.MinNative(cheapest, least[lane]);
        }

        for (var place = first; place <= last; place++)
        {
            _ties[ties] = place;
            ties += blended[place] == cheapest ? 1 : 0;
        }

        return _ties[random.Below(ties)];
    }

    /// <summary>A lineup with the narrowest lanes that hold a line's numbers.</summary>
    private static ILineup LineupOf(Line line, VectorWidth width) =>
        line.Largest <= ushort.MaxValue
            ? width.Make(new Maker<ushort>(line))
            : width.Make(new Maker<uint>(line));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Row<double> Blend(int first, int last, double[] weights)
    {
        var blended = _blended[0];
        for (var place = first; place <= last; place += Vector<double>.Count)
        {
            var sum = Vector<double>.Zero;
            for (var i = 0; i < weights.Length; i++)
            {
                sum += weights[i] * Vector.LoadUnsafe(ref _values[i][place]);
            }

            sum.StoreUnsafe(ref blended[place]);
        }

        new Vector<double>(double.PositiveInfinity).StoreUnsafe(ref blended[last + 1]);
        return blended;
    }

    private sealed class Maker<T>(Line line) : Widths.IMaker<ILineup, T>
        where T : unmanaged, INumber<T>, IMinMaxValue<T>
    {
        ILineup Widths.IMaker<ILineup, T>.Make<TVector>() => new Lineup<TVector, T>(line);
    }
}
