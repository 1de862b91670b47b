using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Moo.Preferences.Learning;

/// <summary>
/// Finds the pair whose answer says most about which alternative is best, and in second place about the model.
/// </summary>
internal sealed class Interviewer
{
    // More finds the best alternative less often in 20 questions. None would leave nothing to ask once it is found.
    private const double Curiosity = 0.03;

    // In nats. Below it, some 98% of the models agree on the answer.
    private const double LeastDoubt = 0.1;

    private readonly Outlook _outlook;
    private readonly double[] _nLogN;

    // The models are grouped by their winner, and each group is padded with zeros to whole vectors.
    private readonly int[] _sizes;
    private readonly Lanes[][] _scores;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Interviewer(Outlook outlook)
    {
        (_outlook, _nLogN) = (outlook, new double[outlook.Models.Length + 1]);
        for (var n = 1; n < _nLogN.Length; n++)
        {
            _nLogN[n] = n * Math.Log(n);
        }

        (_sizes, var slots, var vectors) = Group(outlook.Contest.Winners, outlook.Contenders.Length);
        _scores = Array.ConvertAll(outlook.Contenders, _ => new Lanes[vectors]);
        var column = outlook.Points.Column();
        for (var m = 0; m < slots.Length; m++)
        {
            var scores = outlook.Models[m].Score(outlook.Points, column);
            for (var p = 0; p < scores.Length; p++)
            {
                Points.Flat(_scores[p])[slots[m]] = scores[p];
            }
        }
    }

    public Question? Ask(Func<int, int, bool> isOpen)
    {
        var (best, most, contenders) = ((Question?)null, 0.0, _outlook.Contenders);
        for (var a = 0; a < contenders.Length; a++)
        {
            for (var b = a + 1; b < contenders.Length; b++)
            {
                var worth = Worth(_scores[a], _scores[b]);
                if (worth > most && isOpen(contenders[a], contenders[b]))
                {
                    (best, most) = (new(contenders[a], contenders[b]), worth);
                }
            }
        }

        return best;
    }

    private static (int[] Sizes, int[] Slots, int Vectors) Group(int[] winners, int contenders)
    {
        var (sizes, next, vectors) = (new int[contenders], new int[contenders], 0);
        Array.ForEach(winners, winner => sizes[winner]++);
        for (var p = 0; p < contenders; p++)
        {
            (next[p], vectors) = (vectors * Lanes.Count, vectors + ((sizes[p] + Lanes.Count - 1) / Lanes.Count));
        }

        return (Array.FindAll(sizes, size => size > 0), Array.ConvertAll(winners, winner => next[winner]++), vectors);
    }

    /// <summary>The answer's mutual information with the winner, plus a share of its entropy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Worth(Lanes[] first, Lanes[] second)
    {
        var (v, allAhead, allBehind, left) = (0, 0, 0, 0.0);
        foreach (var size in _sizes)
        {
            var (wins, losses) = (Lanes.Zero, Lanes.Zero);
            for (var seen = 0; seen < size; seen += Lanes.Count, v++)
            {
                wins -= Vector256.GreaterThan(first[v], second[v]);
                losses -= Vector256.LessThan(first[v], second[v]);
            }

            var (ahead, behind) = (Vector256.Sum(wins), Vector256.Sum(losses));
            (allAhead, allBehind) = (allAhead + ahead, allBehind + behind);
            left += Doubt(ahead, behind, size - ahead - behind);
        }

        var doubt = Doubt(allAhead, allBehind, _outlook.Models.Length - allAhead - allBehind);
        return doubt < LeastDoubt * _outlook.Models.Length ? 0 : doubt - left + (Curiosity * doubt);
    }

    /// <summary>The entropy of three counts, times their sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Doubt(int a, int b, int c) => _nLogN[a + b + c] - _nLogN[a] - _nLogN[b] - _nLogN[c];
}
