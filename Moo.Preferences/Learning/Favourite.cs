namespace Moo.Preferences.Learning;

/// <summary>
/// Many models fit the same choices, and the simplest need not rank first what most of them find best. So that
/// favourite joins the evidence as having beaten its rivals, each time with far less weight than an answer.
/// </summary>
internal sealed class Favourite
{
    private const int Weight = Comparison.Nat / 4;
    private const int MostUpstarts = 100;

    // A rival that is nearly as likely to be best may as well come first.
    private const double LeastRegret = 0.02;

    private readonly Observations _seen;
    private readonly Outlook _outlook;
    private readonly List<(int Index, double Chance)> _rivals;
    private readonly (int Index, double Chance) _own;

    public Favourite(Observations seen, Outlook outlook)
    {
        (_seen, _outlook) = (seen, outlook);
        _rivals = [.. outlook.Contenders.Zip(outlook.Chances(outlook.Contenders))];
        _own = _rivals.MaxBy(rival => (rival.Chance, -seen.Scale.Imbalance(seen.Front[rival.Index])));
    }

    public IEnumerable<Comparison> Comparisons()
    {
        foreach (var (index, chance) in _rivals.Where(rival => Regret(rival.Chance) > LeastRegret))
        {
            var (own, rival, misfit) = (_seen.Front[_own.Index], _seen.Front[index], (int)(Weight * Regret(chance)));
            yield return new(own, rival, 0, _seen.WinsTies(own, rival) ? 0 : misfit, misfit);
        }
    }

    /// <summary>Makes rivals of those that a ranking puts ahead of it, and says if that calls for a new fit.</summary>
    public bool Challenge(int[] ranking)
    {
        var ahead = ranking.TakeWhile(index => index != _own.Index);
        int[] upstarts = [.. ahead.Except(_rivals.Select(rival => rival.Index)).Take(MostUpstarts)];
        var chances = _outlook.Chances(upstarts);
        _rivals.AddRange(upstarts.Zip(chances));
        return upstarts.Contains(ranking[0]) && Regret(chances[0]) > LeastRegret;
    }

    private double Regret(double chance) => 1 - (chance / _own.Chance);
}
