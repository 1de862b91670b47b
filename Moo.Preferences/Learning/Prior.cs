using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Moo.Preferences.Learning;

/// <summary>
/// What is believed before any choice. Levels lie anywhere, in any order of consulting. Weights are whole numbers,
/// which in some models are all small, so that sums of them tie.
/// </summary>
/// <param name="profiles">The relative chance of each number of profiles, from none to five.</param>
/// <param name="heaviest">The greatest weights that a model may have, each as likely as another.</param>
internal sealed class Prior(double[] profiles, int[] heaviest)
{
    private const int OneIgnoredIn = 40;

    public static Prior Open { get; } = new([0, 1, 4, 4, 1, 0], [1, 3, 5, 9, 24, 24, 24, 24]);

    public static Prior Of(int count, params int[] heaviest)
    {
        var profiles = new double[Hypothesis.MostProfiles + 2];
        profiles[count] = 1;
        return new(profiles, heaviest);
    }

    /// <summary>A weight's share of the greatest, in 65,536ths: the lower the likelier, and rarely none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Portion(Dice dice)
    {
        var share = dice.Share();
        return dice.Below(OneIgnoredIn) == 0 ? 0 : 1 + (int)(ushort.MaxValue * share * (1 + share) / 2);
    }

    /// <summary>The weights for portions, rounded up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Weight(Lanes heaviest, Lanes portion) =>
        ((heaviest * portion) + Vector256.Create<int>(ushort.MaxValue)) >> 16;

    public double Chance(int count) => profiles[count];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Hypothesis Draw(int criteria, Dice dice)
    {
        var model = new Hypothesis(criteria);
        for (var left = dice.Share() * profiles.Sum(); left >= 0; left -= profiles[model.Profiles])
        {
            model.Add(0, dice);
        }

        for (var h = 1; h < model.Profiles; h++)
        {
            model.SwapTurns(h, dice.Below(h + 1));
        }

        for (var i = 0; i < criteria; i++)
        {
            var levels = model.Levels(i);
            foreach (ref var level in levels)
            {
                level = dice.Below(Axis.Length);
            }

            levels.Sort();
        }

        Weigh(model, dice);
        return model;
    }

    /// <summary>Draws all of a model's weights anew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Weigh(Hypothesis model, Dice dice)
    {
        model.Heaviest = Math.Min(heaviest[dice.Below(heaviest.Length)], (Hypothesis.Radix - 1) / model.Weights.Length);
        foreach (ref var weight in model.Weights.AsSpan())
        {
            weight = Weight(Vector256.Create(model.Heaviest), Vector256.Create(Portion(dice)))[0];
        }
    }
}
