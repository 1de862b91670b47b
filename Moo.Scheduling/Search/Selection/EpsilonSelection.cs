using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Search.Selection;

/// <summary>
/// IBEA (Zitzler and Künzli, 2004) with the additive epsilon indicator I. A member x loses exp(−I(y, x) / κ) to each
/// other member y, and the greatest loser leaves, one at a time. With a steer it is PBEA (Thiele et al., 2009).
/// </summary>
/// <param name="kappa">κ.</param>
/// <param name="box">The ranges that values are scaled to; by default, the population's.</param>
/// <param name="steer">Gives what each member's indicator values are divided by.</param>
internal sealed class EpsilonSelection(double kappa, Box? box = null, Func<double[][], double[]>? steer = null)
    : ISelection
{
    /// <summary>A sum that has shrunk to this has lost too many digits, and is added up afresh.</summary>
    private const double WornOut = 1e-6;

    /// <summary>A term with a lower exponent changes no digit of a sum. In PBEA most are such.</summary>
    private const double Negligible = -60;

    private double[][] _points = [];
    private double[] _sharpness = [];
    private List<int> _alive = [];

    // A loss is exp(shift) × sum, as PBEA's exponents would overflow.
    private double[] _shift = [];
    private double[] _sum = [];
    private double[] _loss = [];

    /// <summary>The logarithm of each survivor's loss.</summary>
    private double[] _survivorsLoss = [];

    public int[] Survivors(double[][] vectors, int size)
    {
        _points = Array.ConvertAll(vectors, (box ?? Box.Around(vectors)).Normalise);
        _sharpness = steer is null
            ? Array.ConvertAll(vectors, _ => 1 / kappa)
            : Array.ConvertAll(steer(vectors), divisor => 1 / (kappa * divisor));
        (_shift, _sum, _loss) = (new double[vectors.Length], new double[vectors.Length], new double[vectors.Length]);
        _alive = [.. Enumerable.Range(0, vectors.Length)];
        _alive.ForEach(AddUp);
        while (_alive.Count > size)
        {
            Remove(GreatestLoser());
        }

        _survivorsLoss = _loss.At(_alive);
        return [.. _alive];
    }

    public int Parent(Rng random) => random.Tournament(_survivorsLoss);

    private int GreatestLoser()
    {
        var loser = _alive[0];
        foreach (var member in _alive)
        {
            loser = _loss[member] > _loss[loser] ? member : loser;
        }

        return loser;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Exponent(int other, int member) =>
        -BinaryIndicators.Epsilon(_points[other], _points[member]) * _sharpness[member];

    private void AddUp(int member)
    {
        var (shift, sum) = (double.MinValue, 0.0);
        foreach (var other in _alive)
        {
            if (other != member && Exponent(other, member) is var exponent && exponent - shift > Negligible)
            {
                (shift, sum) = exponent > shift
                    ? (exponent, (sum * Math.Exp(shift - exponent)) + 1)
                    : (shift, sum + Math.Exp(exponent - shift));
            }
        }

        (_shift[member], _sum[member], _loss[member]) = (shift, sum, shift + Math.Log(sum));
    }

    private void Remove(int loser)
    {
        _alive.Remove(loser);
        foreach (var member in _alive)
        {
            if (Exponent(loser, member) - _shift[member] is > Negligible and var exponent)
            {
                Subtract(member, Math.Exp(exponent));
            }
        }
    }

    private void Subtract(int member, double term)
    {
        if ((_sum[member] -= term) < WornOut)
        {
            AddUp(member);
        }
        else
        {
            _loss[member] = _shift[member] + Math.Log(_sum[member]);
        }
    }
}
