using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>How a sample of plausible models scores the front's contenders, and which of those each finds best.</summary>
internal sealed class Outlook
{
    private const int MostContenders = 100;

    // Points times criteria times models, in the search of a large front for its contenders.
    private const int ScoutingWork = 20_000_000;

    private readonly int[] _highest;

    public Outlook(Record record, Hypothesis[] models)
    {
        Contenders = Shortlist(record, models);
        var points = new Points(record.Axes, Array.ConvertAll(Contenders, p => record.Front[p]));
        Scores = Array.ConvertAll(Contenders, _ => new int[models.Length]);
        (_highest, Wins) = (new int[models.Length], new int[Contenders.Length]);
        Fill(points, models);
    }

    /// <summary>Indices into the front.</summary>
    public int[] Contenders { get; }

    /// <summary>For each contender, its score under each model.</summary>
    public int[][] Scores { get; }

    /// <summary>For each contender, under how many models no other beats it.</summary>
    public int[] Wins { get; }

    public int Models => _highest.Length;

    /// <summary>
    /// One best contender for each model. Any of a best category will do, so each is the one that serves most models.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Winners()
    {
        var winners = new int[Models];
        for (var m = 0; m < Models; m++)
        {
            for (var (p, most) = (0, 0); p < Wins.Length; p++)
            {
                if (Scores[p][m] == _highest[m] && Wins[p] > most)
                {
                    (winners[m], most) = (p, Wins[p]);
                }
            }
        }

        return winners;
    }

    /// <summary>The points that are most often best, and among equals a spread over the front.</summary>
    private static int[] Shortlist(Record record, Hypothesis[] models)
    {
        var all = Enumerable.Range(0, record.Front.Length).ToArray();
        if (all.Length <= MostContenders)
        {
            return all;
        }

        var (points, dice) = (new Points(record.Axes, record.Front), new Dice());
        var (column, claims) = (points.Column(), Array.ConvertAll(all, _ => dice.Share() / all.Length));
        var scouts = Math.Min(models.Length, Math.Max(16, ScoutingWork / all.Length / record.Axes.Length));
        for (var s = 0; s < scouts; s++)
        {
            Credit(models[s * models.Length / scouts].Score(points, column), claims);
        }

        Array.Sort(claims, all);
        return all[^MostContenders..];
    }

    // The root lets the lone best of a few models in, beside the core of a category that many share.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Credit(Span<int> scores, double[] claims)
    {
        var highest = Highest(scores);
        var claim = 1 / Math.Sqrt(scores.Count(highest));
        for (var p = 0; p < scores.Length; p++)
        {
            claims[p] += scores[p] == highest ? claim : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Highest(Span<int> scores)
    {
        var highest = 0;
        foreach (var score in scores)
        {
            highest = Math.Max(highest, score);
        }

        return highest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(Points points, Hypothesis[] models)
    {
        var column = points.Column();
        for (var m = 0; m < models.Length; m++)
        {
            var scores = models[m].Score(points, column);
            _highest[m] = Highest(scores);
            for (var p = 0; p < scores.Length; p++)
            {
                Scores[p][m] = scores[p];
                Wins[p] += scores[p] == _highest[m] ? 1 : 0;
            }
        }
    }
}
