using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Moo.Preferences.Learning;

/// <summary>
/// Eight models side by side, whose levels and weights move by Metropolis's rule. Each proposal leaves the prior as it
/// is, so only the misfit decides.
/// </summary>
internal sealed class Squad(Evidence evidence, Dice dice)
{
    // Shares are in 16,384ths. Each shift has its opposite, as the rule demands.
    private static readonly int[] Shares = new Dice().Pool(dice => dice.Below(1 << 14));
    private static readonly int[] Shifts = [.. Shares.Select(s => s - (1 << 13)), .. Shares.Select(s => (1 << 13) - s)];
    private static readonly int[] Portions = new Dice().Pool(Prior.Portion);

    // Exponential, with a mean of 1,024: how great a rise in misfit a move may bring.
    private static readonly int[] Leeways = new Dice().Pool(dice => (int)(-1024 * Math.Log(1 - dice.Share())));

    private readonly Tally _tally = new(evidence);
    private readonly Lineup _lineup = new(evidence.Criteria);

    /// <summary>Takes up eight models, and sets their misfits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<Hypothesis> models)
    {
        _lineup.Load(models);
        _tally.Clear();
        for (var i = 0; i < _lineup.Weights.Length; i++)
        {
            _lineup.Misfit = _tally.TryWeight(i, _lineup.Levels(i), _lineup.Places, _lineup.Weights[i]);
            _tally.Keep(Lanes.AllBitsSet);
        }

        _lineup.StoreMisfits(models);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ReadOnlySpan<Hypothesis> models) => _lineup.Store(models);

    /// <summary>Shifts one level of a criterion, on a circle that runs from its lower neighbour to its upper.</summary>
    /// <param name="criterion">Which.</param>
    /// <param name="halvings">How often to halve the longest shift, which reaches everywhere.</param>
    /// <param name="heat">The rise in misfit that makes a move e times less likely.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveLevel(int criterion, int halvings, int heat)
    {
        var levels = _lineup.Levels(criterion);
        var places = _lineup.Places;
        var h = (dice.Eight(Shares) * _lineup.Profiles) >> 14;
        var level = Pick(h, levels[0], levels[1], levels[2], levels[3]);
        var least = Pick(h, Lanes.Zero, levels[0], levels[1], levels[2]);
        var limit = Pick(h, levels[1], levels[2], levels[3], Vector256.Create(Axis.Length));
        var room = limit - least;
        var moved = level + (((room >> 14) * dice.Eight(Shifts)) >> halvings);
        moved += (room & Vector256.LessThan(moved, least)) - (room & Vector256.GreaterThanOrEqual(moved, limit));
        var gain = _lineup.Weights[criterion] * Pick(h, places[0], places[1], places[2], places[3]);
        var kept = Decide(_tally.TryLevel(criterion, level, moved, gain), heat);
        for (var g = 0; g < levels.Length; g++)
        {
            levels[g] += (moved - level) & kept & Vector256.Equals(h, Vector256.Create(g));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveWeight(int criterion, int heat)
    {
        var rise = Prior.Weight(_lineup.Heaviest, dice.Eight(Portions)) - _lineup.Weights[criterion];
        var misfit = _tally.TryWeight(criterion, _lineup.Levels(criterion), _lineup.Places, rise);
        _lineup.Weights[criterion] += rise & Decide(misfit, heat);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Pick(Lanes h, Lanes first, Lanes second, Lanes third, Lanes fourth)
    {
        var odd = -(h & Lanes.One);
        return Vector256.ConditionalSelect(
            Vector256.GreaterThan(h, Lanes.One),
            Vector256.ConditionalSelect(odd, fourth, third),
            Vector256.ConditionalSelect(odd, second, first));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Decide(Lanes misfit, int heat)
    {
        var rise = Comparison.Surprise(misfit) - Comparison.Surprise(_lineup.Misfit);
        var kept = Vector256.LessThanOrEqual(rise, (dice.Eight(Leeways) * heat) >> 10);
        _tally.Keep(kept);
        _lineup.Misfit = Vector256.ConditionalSelect(kept, misfit, _lineup.Misfit);
        return kept;
    }
}
