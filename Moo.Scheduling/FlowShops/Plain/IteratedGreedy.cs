using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>
/// Iterated greedy (Ruiz and Stützle, 2007) on a weighted sum: it takes a few orders out, puts each back at its best
/// place, and then moves orders to their best places until that stops gaining.
/// </summary>
internal sealed class IteratedGreedy(PlainLineSpace space, Sequencer sequencer, Scorecard score, Rng random)
{
    /// <summary>
    /// The most places that are priced at once if each takes steps, so that a clock is soon looked at.
    /// </summary>
    public const int WidestReach = 1024;

    /// <summary>
    /// A descent tries this many places near an order's own, and only by some chance the widest reach.
    /// </summary>
    private const int Reach = 32;
    private const double FarChance = 0.1;

    /// <summary>A descent ends when this share of the orders in a row has found no better place.</summary>
    private const double Patience = 0.4;

    private const int FewestRemoved = 4;
    private const int MostRemoved = 10;
    private const double Adaptation = 1.1;

    private readonly Blend _blend = new(space.Axes.Length);
    private readonly double[] _values = new double[space.Axes.Length];
    private readonly double[] _currentValues = new double[space.Axes.Length];
    private readonly int[] _current = new int[space.Size];
    private readonly int[] _turns = random.Permutation(space.Size);
    private bool _isQuick;
    private bool _pricesAll;
    private int _turn;

    /// <summary>Searches from a sequence that has these values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int[] start, ReadOnlySpan<double> values)
    {
        _blend.Aim(score.Goal, random);
        _isQuick = _blend.IsPure && space.IsQuick(score.Goal.Focus);
        _pricesAll = Array.TrueForAll(_blend.Weights, weight => weight > 0);
        sequencer.Adopt(start);
        values.CopyTo(_values);
        Descend();
        Accept();
        while (score.IsRunning && Rebuild())
        {
            Descend();
            var rise = _blend.Of(_values) - _blend.Of(_currentValues);
            if (rise <= 0 || random.Chance(Math.Exp(-rise / _blend.Of(space.SmallRises))))
            {
                Accept();
            }
            else
            {
                sequencer.Adopt(_current);
            }

            _blend.Adapt(_currentValues, Adaptation);
        }
    }

    private void Accept()
    {
        sequencer.Orders.CopyTo(_current);
        _values.CopyTo(_currentValues);
    }

    /// <summary>Takes some orders out and puts them back, unless the run ends first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Rebuild()
    {
        var count = Math.Min(space.Size, FewestRemoved + random.Below(MostRemoved - FewestRemoved + 1));
        Span<(int Order, int Place)> removed = stackalloc (int, int)[count];
        foreach (ref var entry in removed)
        {
            entry.Place = random.Below(sequencer.Orders.Length);
            entry.Order = sequencer.RemoveAt(entry.Place);
        }

        foreach (var (order, place) in removed)
        {
            if (!Place(order, place, WidestReach))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Descend()
    {
        var energy = _blend.Of(_values);
        for (var failures = 0; failures < Patience * space.Size && score.IsRunning; failures++)
        {
            var place = sequencer.Orders.IndexOf(NextTurn());
            Place(sequencer.RemoveAt(place), place, random.Chance(FarChance) ? WidestReach : Reach);
            if (_blend.Of(_values) is var next && next < energy)
            {
                (energy, failures) = (next, 0);
            }
        }

        if (!_pricesAll)
        {
            space.Evaluate(sequencer.Orders, _values);
            score.Offer(_values, sequencer.Orders);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextTurn()
    {
        // Each round is shuffled as it goes.
        _turn = _turn + 1 < _turns.Length ? _turn + 1 : 0;
        var other = _turn + random.Below(_turns.Length - _turn);
        (_turns[_turn], _turns[other]) = (_turns[other], _turns[_turn]);
        return _turns[_turn];
    }

    /// <summary>Puts an order at the best of some places around one, and tells whether the run goes on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Place(int order, int around, int reach)
    {
        var places = sequencer.Orders.Length + 1;
        var span = _isQuick ? places : Math.Min(places, reach);
        var first = Math.Clamp(around - random.Below(span), 0, places - span);
        var last = first + span - 1;
        var work = sequencer.Price(order, first, last, _blend.Weights);
        var place = sequencer.Cheapest(first, last, _blend.Weights, random);
        sequencer.Insert(order, place);
        sequencer.Read(place, _values);
        if (sequencer.Orders.Length == space.Size && _pricesAll)
        {
            score.Offer(_values, sequencer.Orders);
        }

        return score.Spend(work);
    }
}
