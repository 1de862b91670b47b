using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>Which of some points each of some models finds best.</summary>
internal sealed class Contest
{
    private readonly Hypothesis[] _models;
    private readonly int[] _highest;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Contest(Points points, Hypothesis[] models)
    {
        (_models, _highest, Winners) = (models, new int[models.Length], new int[models.Length]);
        var column = points.Column();
        for (var m = 0; m < models.Length; m++)
        {
            foreach (var score in models[m].Score(points, column))
            {
                _highest[m] = Math.Max(_highest[m], score);
            }
        }

        var wins = Wins(points);
        for (var m = 0; m < models.Length; m++)
        {
            Winners[m] = Winner(models[m].Score(points, column), _highest[m], wins);
        }
    }

    /// <summary>For each model, one of its best points. Any will do, so it is the one with most wins.</summary>
    public int[] Winners { get; }

    /// <summary>For any points, under how many models none of the contest's beats each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Wins(Points points)
    {
        var (column, wins) = (points.Column(), new int[points.Count]);
        for (var m = 0; m < _models.Length; m++)
        {
            var scores = _models[m].Score(points, column);
            for (var p = 0; p < scores.Length; p++)
            {
                wins[p] += scores[p] >= _highest[m] ? 1 : 0;
            }
        }

        return wins;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Winner(Span<int> scores, int highest, int[] wins)
    {
        var (winner, most) = (0, 0);
        for (var p = 0; p < scores.Length; p++)
        {
            if (scores[p] == highest && wins[p] > most)
            {
                (winner, most) = (p, wins[p]);
            }
        }

        return winner;
    }
}
