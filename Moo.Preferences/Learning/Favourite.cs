namespace Moo.Preferences.Learning;

/// <summary>
/// Many models fit the same choices, and the simplest need not rank first what most of them find best. So that
/// favourite joins the evidence, as having beaten the other contenders, with less weight than an answer.
/// </summary>
internal static class Favourite
{
    private static readonly int Weight = (int)(1 * Comparison.Nat);

    public static List<Comparison> Favour(Record record, Outlook outlook)
    {
        var contenders = Array.ConvertAll(outlook.Contenders, p => record.Front[p]);
        var first = Enumerable.Range(0, contenders.Length)
            .OrderByDescending(p => outlook.Wins[p])
            .ThenBy(p => record.Scale.Imbalance(contenders[p]))
            .First();

        // A rival that is nearly as likely to be best may as well come first.
        return
        [
            .. record.Comparisons(),
            .. from p in Enumerable.Range(0, contenders.Length)
               let regret = 1 - (outlook.Wins[p] / (double)outlook.Wins[first])
               where regret > 0.02
               let misfit = (int)(Weight * regret)
               let level = record.WinsTies(contenders[first], contenders[p]) ? 0 : misfit
               select new Comparison(contenders[first], contenders[p], 0, level, misfit),
        ];
    }
}
