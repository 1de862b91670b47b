using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Windows;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>
/// Simulated annealing on the whole schedule, which measures every move exactly. It suits small factories, where it can
/// find the whole front, and serves a user's own objective at any size.
/// </summary>
internal sealed class ExactAnnealer(Factory factory, Window window, Scorekeeper score, Rng random)
{
    /// <summary>
    /// Slots drift away from times as tasks move, so the window is opened anew after this many for each node.
    /// </summary>
    private const int MovesPerOpening = 8;

    private readonly Edit _edit = new(factory, window);
    private Moves? _moves;
    private Thermostat _thermostat;

    /// <summary>Searches from the timeline, which the scorekeeper has just observed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        _moves ??= new(factory, window, _edit, random);
        _thermostat = new((double)score.Remaining / factory.Shop.Operations.Length);
        while (score.Remaining > 0)
        {
            window.Open(0, window.Line.Sequence.Length);
            var energy = score.Goal.Energy(score.Values);
            for (var left = MovesPerOpening * (window.Nodes.Length + 1); left > 0 && score.Remaining > 0; left--)
            {
                energy = Step(_moves, energy);
            }

            score.Observe(window.Line.AdoptSorted(window.ToAgenda()));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Step(Moves moves, double energy)
    {
        var (timed, next) = (window.Ripple.Timed, double.PositiveInfinity);
        if (window.Nodes is { Length: > 0 } nodes && moves.Try(nodes[random.Below(nodes.Length)]) && _edit.Settle())
        {
            score.Observe(window);
            next = score.Goal.Energy(score.Values);
        }

        var isAccepted = double.IsFinite(next) && _thermostat.Accepts(next - energy, score.Progress, random);
        if (isAccepted)
        {
            _edit.Keep();
        }
        else
        {
            _edit.Undo();
        }

        score.Spend(300 + (20 * (window.Ripple.Timed - timed)));
        return isAccepted ? next : energy;
    }
}
