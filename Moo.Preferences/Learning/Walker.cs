using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>
/// Moves a model at random by Metropolis's rule. Each proposal leaves the prior as it is, so that only the misfit
/// decides; a profile comes and goes by Green's reversible jump.
/// </summary>
internal sealed class Walker(Evidence evidence, Prior prior, Dice dice)
{
    private readonly Hypothesis _rival = new(evidence.Criteria);
    private Tally _tally = new(evidence);
    private Tally _rivalTally = new(evidence);

    /// <summary>Makes rounds of three moves on each criterion and one on the whole.</summary>
    /// <param name="model">The model, which is changed in place.</param>
    /// <param name="rounds">How many.</param>
    /// <param name="heat">The rise in misfit that makes a move e times less likely.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Walk(Hypothesis model, int rounds, double heat)
    {
        _tally.Load(model);
        for (var round = 0; round < rounds; round++)
        {
            for (var i = 0; i < model.Weights.Length; i++)
            {
                MoveLevel(model, i, leaps: true, heat);
                MoveLevel(model, i, leaps: false, heat);
                MoveWeight(model, i, heat);
            }

            Reshape(model, heat);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Replace(Span<int> levels, int h, int level)
    {
        levels[h] = level;
        for (var g = 1; g < levels.Length; g++)
        {
            (levels[g - 1], levels[g]) = (Math.Min(levels[g - 1], levels[g]), Math.Max(levels[g - 1], levels[g]));
        }

        for (var g = levels.Length - 2; g > 0; g--)
        {
            (levels[g - 1], levels[g]) = (Math.Min(levels[g - 1], levels[g]), Math.Max(levels[g - 1], levels[g]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveLevel(Hypothesis model, int criterion, bool leaps, double heat)
    {
        var levels = model.Levels(criterion);
        var (h, reach) = (dice.Below(levels.Length), leaps ? Axis.Length : Axis.Length >> (1 + dice.Below(4)));
        var (before, level) = (levels[h], (levels[h] + dice.Below(reach) - (reach / 2)) & (Axis.Length - 1));
        Replace(levels, h, level);
        if (!Accepts(model, criterion, heat))
        {
            Replace(levels, levels.IndexOf(level), before);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveWeight(Hypothesis model, int criterion, double heat)
    {
        var before = model.Weights[criterion];
        if ((model.Weights[criterion] = Prior.Weight(model, dice)) != before && !Accepts(model, criterion, heat))
        {
            model.Weights[criterion] = before;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Accepts(Hypothesis model, int criterion, double heat)
    {
        var misfit = _tally.Try(model, criterion);
        if (misfit - model.Misfit > heat * dice.Exponential())
        {
            return false;
        }

        _tally.Keep(model, criterion, misfit);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reshape(Hypothesis model, double heat)
    {
        var odds = Propose(_rival.Become(model));
        if (odds > 0 && _rivalTally.Load(_rival) - model.Misfit <= heat * (dice.Exponential() + Math.Log(odds)))
        {
            model.Become(_rival);
            (_tally, _rivalTally) = (_rivalTally, _tally);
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
