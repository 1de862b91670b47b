using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Factories.Windows;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>
/// Simulated annealing for large factories. It sweeps a window along the schedule, prices each move inside it, and
/// times the whole schedule only between windows.
/// </summary>
internal sealed class WindowAnnealer
{
    // The temperature falls between these shares of a typical step's time.
    private const double Hottest = 0.12;
    private const double Coldest = 0.04;

    /// <summary>
    /// It is this much lower where times hardly count, since moves then get in each other's way far less.
    /// </summary>
    private const double Calm = 0.3;

    // A window gets moves for its own nodes, and enough to outweigh the timing of the whole schedule.
    private const double MovesPerNode = 8;
    private const double MovesPerTask = 0.7;

    /// <summary>A node is drawn once more for each unit of pressure on it, up to this many times.</summary>
    private const int MostDraws = 7;

    /// <summary>
    /// A move whose lanes cost this many temperatures, beyond what its node's time may be worth, is not timed.
    /// </summary>
    private const double Hopeless = 40;

    /// <summary>
    /// What a machine's minute costs even if no order hangs on it yet, as a share of an order's minute.
    /// </summary>
    private const double Thrift = 0.5;

    private readonly Factory _factory;
    private readonly Window _window;
    private readonly Scorekeeper _score;
    private readonly Rng _random;
    private readonly Edit _edit;
    private readonly Moves _moves;
    private readonly Weights _weights;
    private readonly Stragglers _stragglers;
    private readonly OrderPrices _orders;
    private readonly LanePrices _lanes;
    private readonly Pressure _pressure;
    private readonly Tolls _tolls;
    private readonly Fence? _fence;
    private readonly Sweep _sweep;
    private readonly List<int> _urn = [];

    public WindowAnnealer(Factory factory, Window window, Scorekeeper score, Rng random)
    {
        (_factory, _window, _score, _random) = (factory, window, score, random);
        _edit = new(_factory, window);
        _moves = new(_factory, window, _edit, random);
        (_weights, _stragglers, _sweep) =
            (new(factory, score, random), new(_factory, window.Line), new(_factory, window.Line, random));
        (_orders, _lanes) = (new(
            _factory, window.Line, _stragglers.Insistence), new(_factory, window.Line.Lanes));
        _pressure = new(_factory, window.Line, _orders);
        _tolls = new(_factory, window, _orders, _pressure);
        _fence = _factory.Commitments.HasDeadlines ? new(_factory, window) : null;
    }

    /// <summary>Searches from an agenda that the timeline has just timed, and the scorekeeper observed.</summary>
    public void Run(Agenda agenda)
    {
        _weights.Begin();
        _sweep.Rewind();
        while (_score.Remaining > 0)
        {
            OpenNext();
            Anneal(Math.Clamp(_orders.Urgency, Calm, 1) * _factory.TypicalTime * Hottest * Math.Pow(
                Coldest / Hottest, _score.Progress));
            var next = _window.Line.AdoptSorted(_window.ToAgenda());
            if (_window.Line.IsFeasible)
            {
                _score.Observe(agenda = next);
            }
            else
            {
                _window.Line.Adopt(agenda);
            }
        }
    }

    private void OpenNext()
    {
        _stragglers.Update();
        var weights = _weights.Adapt();
        _orders.Set(_score.Measures, weights);
        var (from, to) = _sweep.Next(_orders.Urgency >= 0.5 ? _stragglers.Late : []);
        _pressure.Begin(to);
        _lanes.Set(
            _score.Measures, weights, thrift: (Thrift * _orders.Urgency) + (_pressure.Sum / _factory.BusyMachines));
        _tolls.Open(from, to);
        _fence?.Raise();
        _pressure.Continue(from, to);
        FillUrn();
    }

    private void FillUrn()
    {
        _urn.Clear();
        foreach (var node in _window.Nodes)
        {
            for (var draws = Math.Min(MostDraws, 1 + (int)_pressure[node]); draws > 0; draws--)
            {
                _urn.Add(node);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Anneal(double temperature)
    {
        var steps = Math.Max(MovesPerNode * _window.Nodes.Length, MovesPerTask * _window.Line.Sequence.Length);
        for (var step = 0; step < steps && _score.Remaining > 0; step++)
        {
            var timed = _window.Ripple.Timed;
            if (_urn.Count > 0 && Accepts(_urn[_random.Below(_urn.Count)], temperature))
            {
                _edit.Keep();
                _tolls.Keep();
            }
            else
            {
                _edit.Undo();
            }

            _score.Spend(600 + (40 * (_window.Ripple.Timed - timed)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accepts(int node, double temperature)
    {
        if (!_moves.Try(node))
        {
            return false;
        }

        var rise = _lanes.OfEdit();
        if (rise > (Hopeless * temperature) + (_pressure[node] * _factory.TypicalTime) || !_edit.Settle())
        {
            return false;
        }

        rise += _tolls.OfEdit();
        return rise <= 0 || (rise < 16 * temperature && _random.Chance(Math.Exp(-rise / temperature)));
    }
}
