using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Factories.Windows;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>
/// Anneals a whole plan until it keeps its pins, for when no draft does: they may need other work in between, to
/// shorten a changeover. Its effort is bounded, so pins that cannot be kept are refused within about a second.
/// </summary>
internal sealed class Rescue
{
    private const long MostWork = 6_000_000;
    private const long WorkPerNodeSquared = 2000;
    private const int MovesPerNode = 20;
    private const int NodesPerMachine = 12;

    private readonly Factory _factory;
    private readonly Timeline _line;
    private readonly Window _window;
    private readonly Edit _edit;
    private readonly Moves _moves;
    private readonly Rng _random = new(seed: 0, stream: 0);
    private long _work;

    public Rescue(Factory factory)
    {
        (_factory, _line) = (factory, new(factory));
        _window = new(factory, _line);
        _edit = new(factory, _window);
        _moves = new(factory, _window, _edit, _random);
    }

    /// <summary>A feasible timeline; null if none was found.</summary>
    /// <param name="agenda">Where to begin. It must keep the freeze.</param>
    public Timeline? From(Agenda agenda)
    {
        var budget = Math.Min(MostWork, WorkPerNodeSquared * agenda.Tasks.Length * agenda.Tasks.Length);
        agenda = _line.AdoptSorted(agenda);
        while (!_line.IsFeasible && _work + _window.Ripple.Timed < budget && Late() is { Count: > 0 } late)
        {
            var (before, temperature) = (Overrun(), _factory.TypicalTime * 0.5 * Math.Pow(0.05, _random.Fraction()));
            OpenAround(_random.Pick(late));
            Anneal(temperature);
            var next = _line.AdoptSorted(_window.ToAgenda());
            _line.Adopt(agenda = Overrun() <= before + (4 * temperature) ? next : agenda);
            _work += 8 * agenda.Tasks.Length;
        }

        return _line.IsFeasible ? _line : null;
    }

    private List<int> Late() => _factory.Commitments.Timed.FindAll(node => Overrun(node, _line.Finish[node]) > 0);

    private long Overrun() => _factory.Shop.Operations.Sum(node => Overrun(node, _line.Finish[node]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Overrun(int node, int finish) => Math.Max(0, finish - _factory.Commitments.Deadline[node]);

    private void OpenAround(int node)
    {
        var (place, size) = (_line.Sequence.IndexOf(node), 20 + (int)(NodesPerMachine * _factory.BusyMachines));
        var from = place - (int)(size * Math.Pow(4, _random.Between(-1, 1)));
        _window.Open(Math.Max(0, from), Math.Min(_line.Sequence.Length, place + (size / 2)));
        foreach (var each in _window.Nodes)
        {
            _window.Ripple.Limit[each] = OpenHours.Never - 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Anneal(double temperature)
    {
        var (nodes, left) = (_window.Nodes.ToArray(), _window.Nodes
            .ToArray()
            .Sum(node => Overrun(node, _line.Finish[node])));
        for (var step = MovesPerNode * nodes.Length; step > 0 && left > 0; step--, _work += 10)
        {
            if (_moves.Try(nodes[_random.Below(nodes.Length)]) && _edit.Settle() && Rise() is var rise
                && _random.Chance(Math.Exp(-rise / temperature)))
            {
                _edit.Keep();
                left += rise;
            }
            else
            {
                _edit.Undo();
            }
        }
    }

    private long Rise()
    {
        var rise = 0L;
        foreach (var (task, old) in _line.Finish.Changes)
        {
            rise += _factory.IsChangeover(task) || !_window.Slots.IsInside(task)
                ? 0
                : Overrun(task, _line.Finish[task]) - Overrun(task, old);
        }

        return rise;
    }
}
