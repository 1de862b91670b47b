using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>
/// Moves models at random, eight at a time, so that they stay a sample of those that fit. A profile comes and goes by
/// Green's reversible jump (1995).
/// </summary>
internal sealed class Walker(Evidence evidence, Prior prior, Dice dice)
{
    private readonly Squad _squad = new(evidence, dice);
    private readonly double[] _odds = new double[Lanes.Count];
    private readonly Hypothesis[] _rivals =
        [.. Enumerable.Range(0, Lanes.Count).Select(_ => new Hypothesis(evidence.Criteria))];

    /// <summary>The work of a round of moves on one model, of which a part is the same for any evidence.</summary>
    public static long WorkOfRound(Evidence evidence) => 3L * evidence.Criteria * (evidence.Count + 8);

    /// <summary>Sets the models' misfits.</summary>
    public void Measure(Hypothesis[] models)
    {
        for (var m = 0; m < models.Length; m += Lanes.Count)
        {
            _squad.Load(models.AsSpan(m));
        }
    }

    /// <summary>Tries another shape for each measured model, and then makes rounds of moves on its criteria.</summary>
    /// <param name="models">A multiple of eight, which are changed in place.</param>
    /// <param name="rounds">How many.</param>
    /// <param name="heat">The rise in misfit that makes a move e times less likely.</param>
    /// <param name="cancellation">Stops it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Walk(Hypothesis[] models, int rounds, double heat, CancellationToken cancellation)
    {
        for (var m = 0; m < models.Length; m += Lanes.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            Reshape(models.AsSpan(m), heat);
            _squad.Load(models.AsSpan(m));
            for (var move = 0; move < rounds * evidence.Criteria; move++)
            {
                var criterion = move % evidence.Criteria;
                _squad.MoveLevel(criterion, 0, (int)heat);
                _squad.MoveLevel(criterion, 0, (int)heat);
                _squad.MoveLevel(criterion, 1 + dice.Below(2), (int)heat);
                _squad.MoveLevel(criterion, 2 + dice.Below(3), (int)heat);
                _squad.MoveWeight(criterion, (int)heat);
            }

            _squad.Store(models.AsSpan(m));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reshape(Span<Hypothesis> models, double heat)
    {
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            _odds[lane] = Propose(_rivals[lane].Become(models[lane]));
        }

        _squad.Load(_rivals);
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            if (dice.Share() < _odds[lane] * Math.Exp((models[lane].Surprise - _rivals[lane].Surprise) / heat))
            {
                (models[lane], _rivals[lane]) = (_rivals[lane], models[lane]);
            }
        }
    }

    /// <summary>Changes a model's shape, and gives the odds for the change before the evidence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Propose(Hypothesis model)
    {
        var count = model.Profiles;
        switch (dice.Below(5))
        {
            case 0 when prior.Chance(count + 1) > 0:
                var h = dice.Below(count + 1);
                var odds = OddsOfAdding(model, h);
                model.Add(h, dice);
                return odds;
            case 1 when prior.Chance(count - 1) > 0:
                return 1 / OddsOfAdding(model, model.RemoveLast());
            case 2 or 3 when count > 1:
                var g = dice.Below(count);
                model.SwapTurns(g, (g + 1 + dice.Below(count - 1)) % count);
                return 1;
            case 4:
                prior.Weigh(model, dice);
                return 1;
            default:
                return 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double OddsOfAdding(Hypothesis model, int h)
    {
        var odds = prior.Chance(model.Profiles + 1) / prior.Chance(model.Profiles);
        for (var i = 0; i < model.Weights.Length; i++)
        {
            var (from, to) = model.Gap(i, h);
            odds *= (model.Profiles + 1.0) * (to - from + 1) / Axis.Length;
        }

        return odds;
    }
}
