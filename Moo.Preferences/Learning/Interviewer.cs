using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>
/// Finds the pair whose answer says most about which alternative is best, and in second place about the model.
/// </summary>
internal sealed class Interviewer
{
    private static readonly double Curiosity = 0.3;

    // In nats. Below it, some 98% of the models agree on the answer.
    private const double LeastDoubt = 0.1;

    private readonly Outlook _outlook;
    private readonly int[] _winners;
    private readonly int[] _counts;
    private readonly double[] _nLogN;

    public Interviewer(Outlook outlook)
    {
        (_outlook, _winners) = (outlook, outlook.Winners());
        (_counts, _nLogN) = (new int[3 * outlook.Contenders.Length], new double[outlook.Models + 1]);
        for (var n = 1; n < _nLogN.Length; n++)
        {
            _nLogN[n] = n * Math.Log(n);
        }
    }

    public Question? Ask(Func<int, int, bool> isOpen)
    {
        var (best, most, contenders) = ((Question?)null, 0.0, _outlook.Contenders);
        for (var a = 0; a < contenders.Length; a++)
        {
            for (var b = a + 1; b < contenders.Length; b++)
            {
                var worth = Worth(_outlook.Scores[a], _outlook.Scores[b]);
                if (worth > most && isOpen(contenders[a], contenders[b]))
                {
                    (best, most) = (new(contenders[a], contenders[b]), worth);
                }
            }
        }

        return best;
    }

    /// <summary>The answer's mutual information with the winner, plus a share of its entropy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Worth(int[] first, int[] second)
    {
        var (counts, winners) = (_counts, _winners);
        Array.Clear(counts);
        for (var m = 0; m < winners.Length; m++)
        {
            counts[(3 * winners[m]) + 1 + Math.Sign(first[m] - second[m])]++;
        }

        var (behind, level, ahead, left) = (0, 0, 0, 0.0);
        for (var i = 0; i < counts.Length; i += 3)
        {
            (behind, level, ahead) = (behind + counts[i], level + counts[i + 1], ahead + counts[i + 2]);
            left += Doubt(counts[i], counts[i + 1], counts[i + 2]);
        }

        var doubt = Doubt(behind, level, ahead);
        return doubt < LeastDoubt * winners.Length ? 0 : doubt - left + (Curiosity * doubt);
    }

    /// <summary>The entropy of three counts, times their sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Doubt(int a, int b, int c) => _nLogN[a + b + c] - _nLogN[a] - _nLogN[b] - _nLogN[c];
}
