namespace Moo.Preferences.Learning;

/// <summary>Comparisons on the axes. A lead is the chosen alternative's score less the other's.</summary>
internal sealed class Evidence(Axis[] axes, List<Comparison> comparisons)
{
    public Comparison[] Comparisons { get; } = [.. comparisons];

    public Points Chosen { get; } = new(axes, comparisons.ConvertAll(comparison => comparison.Chosen));

    public Points Others { get; } = new(axes, comparisons.ConvertAll(comparison => comparison.Other));

    public int Count => Comparisons.Length;

    public int Criteria => axes.Length;

    public int Misfit(Hypothesis model) => Leads(model).Select((lead, c) => Comparisons[c].Misfit(lead)).Sum();

    /// <summary>How far a level can go towards a limit, before the fit gets worse.</summary>
    public int Reach(Hypothesis model, int criterion, int h, int limit)
    {
        var (level, leads) = (model.Level(criterion, h), Leads(model));
        var (way, gain) = (Math.Sign(limit - level), model.Weights[criterion] * model.Place(h));
        var crossings =
            from c in Enumerable.Range(0, Count)
            from side in (int[])[1, -1]
            let mark = (side > 0 ? Chosen : Others).At(criterion, c)
            where (mark <= level) != (mark <= limit)
            orderby mark * way
            group (c, side) by mark;
        var rise = 0;
        foreach (var crossing in crossings)
        {
            foreach (var (c, side) in crossing)
            {
                rise -= Comparisons[c].Misfit(leads[c]);
                rise += Comparisons[c].Misfit(leads[c] += side * way * gain);
            }

            if (rise > 0)
            {
                return way > 0 ? crossing.Key - 1 : crossing.Key;
            }
        }

        return limit;
    }

    private int[] Leads(Hypothesis model)
    {
        var leads = model.Score(Chosen, Chosen.Column()).ToArray();
        var others = model.Score(Others, Others.Column());
        for (var c = 0; c < leads.Length; c++)
        {
            leads[c] -= others[c];
        }

        return leads;
    }
}
