namespace Moo.Preferences.Learning;

/// <summary>The points of the front that may be best, and how a sample of plausible models judges them.</summary>
internal sealed class Outlook
{
    private const int MostContenders = 100;

    // Points times models, in the search of a large front for its contenders.
    private const int ScoutingWork = 2_000_000;

    private readonly Observations _seen;

    public Outlook(Observations seen, Hypothesis[] models)
    {
        (_seen, Models, Contenders) = (seen, models, Shortlist(seen, models));
        Points = Locate(Contenders);
        Contest = new(Points, models);
    }

    public Hypothesis[] Models { get; }

    /// <summary>Indices into the front.</summary>
    public int[] Contenders { get; }

    public Points Points { get; }

    public Contest Contest { get; }

    /// <summary>For some points of the front, the share of the models under which no contender beats each.</summary>
    public double[] Chances(params int[] indices) =>
        Array.ConvertAll(Contest.Wins(Locate(indices)), wins => wins / (double)Models.Length);

    /// <summary>The winners of most models, and others at random if those are few.</summary>
    private static int[] Shortlist(Observations seen, Hypothesis[] models)
    {
        var all = Enumerable.Range(0, seen.Front.Length).ToArray();
        if (all.Length <= MostContenders)
        {
            return all;
        }

        var (count, dice) = (Math.Min(models.Length, Math.Max(16, ScoutingWork / all.Length)), new Dice());
        Hypothesis[] scouts = [.. Enumerable.Range(0, count).Select(s => models[s * models.Length / count])];
        var claims = Array.ConvertAll(all, _ => dice.Share());
        Array.ForEach(new Contest(new(seen.Axes, seen.Front), scouts).Winners, winner => claims[winner]++);
        Array.Sort(claims, all);
        return all[^MostContenders..];
    }

    private Points Locate(int[] indices) => new(_seen.Axes, Array.ConvertAll(indices, p => _seen.Front[p]));
}
