namespace Moo.Preferences.Learning;

/// <summary>Finds the model that fits best; of those, the one with fewest profiles, and then the smallest weights.</summary>
internal sealed class Fitter(Evidence evidence, long work, CancellationToken cancellation)
{
    private const int Starts = 8;

    private static readonly int[] Heaviest = [1, 2, 3, 4, 5, 7, 10, 24];

    private readonly Dice _dice = new();
    private readonly Tally _tally = new(evidence);

    /// <param name="plausible">Models to start from, beside those of its own search.</param>
    public Hypothesis Fit(Hypothesis[] plausible)
    {
        Hypothesis? best = null;
        for (var count = 1; count <= Hypothesis.MostProfiles && best?.Misfit != 0; count++)
        {
            var found = new Population(evidence, Prior.Of(count, 3, 9, 24, 24), work, cancellation).Models;
            var model = Fittest(found).Concat(Fittest(plausible.Select(each => Cut(each, count))))
                .Select(start => Polish(start, start.Heaviest))
                .MinBy(each => each.Misfit)!;
            best = best is null || model.Misfit < best.Misfit ? model : best;
        }

        return Heaviest
            .Where(heaviest => heaviest < best!.Weights.Max())
            .Select(heaviest => Polish(best!, heaviest))
            .FirstOrDefault(lighter => lighter.Misfit <= best!.Misfit) ?? best!;
    }

    private static IEnumerable<Hypothesis> Fittest(IEnumerable<Hypothesis> models) =>
        models.OrderBy(model => model.Misfit).Take(Starts / 2);

    private Hypothesis Cut(Hypothesis model, int count)
    {
        var cut = model.Copy();
        while (cut.Profiles > count)
        {
            cut.RemoveLast();
        }

        _tally.Load(cut);
        return cut;
    }

    /// <summary>The best fit on a cooling walk from a model, with its weights scaled to at most a given one.</summary>
    private Hypothesis Polish(Hypothesis start, int heaviest)
    {
        var (model, scale) = (start.Copy(), Math.Min(1, heaviest / (double)Math.Max(1, start.Weights.Max())));
        model.Heaviest = heaviest;
        foreach (ref var weight in model.Weights.AsSpan())
        {
            weight = Math.Max(1, (int)Math.Round(weight * scale));
        }

        _tally.Load(model);
        var (best, walker) = (model.Copy(), new Walker(evidence, Prior.Of(model.Profiles, heaviest), _dice));
        var steps = (int)Math.Max(8, work / (Starts * 20L * evidence.Criteria * (evidence.Count + 64)));
        for (var step = 0; step < steps && best.Misfit > 0; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            walker.Walk(model, 4, Comparison.Nat * Math.Pow(0.03, (double)step / steps));
            best = model.Misfit < best.Misfit ? model.Copy() : best;
        }

        return best;
    }
}
