namespace Moo.Preferences.Learning;

/// <summary>Searches for the model that fits best, with the fewest profiles, and then the smallest weights.</summary>
internal sealed class Fitter(Evidence evidence, CancellationToken cancellation)
{
    // Far less than an answer: a profile is not added for a slight gain in the favourite's standing.
    private const int PriceOfProfile = Comparison.Nat / 64;

    private static readonly int[] Heaviest = [1, 2, 3, 4, 5, 7, 10];

    private readonly Dice _dice = new();

    // More choices and criteria make a harder search, and get more work, up to a limit.
    private readonly long _work = 20_000L * Math.Clamp(evidence.Count * evidence.Criteria, 1000, 8000);

    /// <param name="plausible">Models to start from, beside those of its own search.</param>
    public Hypothesis Fit(Hypothesis[] plausible)
    {
        var best = Fit(1, plausible);
        for (var count = 2; count <= Hypothesis.MostProfiles && best.Misfit > PriceOfProfile; count++)
        {
            var model = Fit(count, plausible);
            best = model.Misfit < best.Misfit - PriceOfProfile ? model : best;
        }

        return Heaviest
            .TakeWhile(heaviest => heaviest < best.Weights.Max())
            .Select(heaviest => Polish(
                [.. Enumerable.Range(0, Lanes.Count).Select(_ => Scaled(best, heaviest))],
                Prior.Of(best.Profiles, heaviest)))
            .FirstOrDefault(lighter => lighter.Misfit <= best.Misfit, best);
    }

    private static IEnumerable<Hypothesis> Fittest(Hypothesis[] models) =>
        models.OrderBy(model => model.Misfit).Take(Lanes.Count);

    private static Hypothesis Cut(Hypothesis model, int count)
    {
        var cut = model.Copy();
        while (cut.Profiles > count)
        {
            cut.RemoveLast();
        }

        return cut;
    }

    private static Hypothesis Scaled(Hypothesis model, int heaviest)
    {
        var (scaled, factor) = (model.Copy(), heaviest / (double)model.Weights.Max());
        scaled.Heaviest = heaviest;
        foreach (ref var weight in scaled.Weights.AsSpan())
        {
            weight = Math.Max(1, (int)Math.Round(weight * factor));
        }

        return scaled;
    }

    private Hypothesis Fit(int count, Hypothesis[] plausible)
    {
        var prior = Prior.Of(count, 3, 9, 24, 24);
        var cut = Array.ConvertAll(plausible, model => Cut(model, count));
        new Walker(evidence, prior, _dice).Measure(cut);
        var found = new Population(evidence, prior, _work, cancellation).Models;
        return Polish([.. Fittest(found), .. Fittest(cut)], prior);
    }

    /// <summary>The best fit on cooling walks from some models.</summary>
    private Hypothesis Polish(Hypothesis[] models, Prior prior)
    {
        const int Rounds = 4;
        var walker = new Walker(evidence, prior, _dice);
        walker.Measure(models);
        var best = models.MinBy(model => model.Misfit)!.Copy();
        var steps = (int)Math.Max(8, _work / (4 * Rounds * models.Length * Walker.WorkOfRound(evidence)));
        for (var step = 0; step < steps && best.Misfit > 0; step++)
        {
            walker.Walk(models, Rounds, Comparison.Nat * Math.Pow(0.02, (double)step / steps), cancellation);
            best.Become(models.Prepend(best).MinBy(model => model.Misfit)!);
        }

        return best;
    }
}
