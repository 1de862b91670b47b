using Moo.Preferences;

namespace Moo.Scheduling.Search.Selection;

/// <summary>
/// The exact hypervolume contributions of a front that changes a little at a time. Only the neighbours of a point that
/// came or went are measured again.
/// </summary>
/// <remarks>
/// The reference point is so far away that it acts as infinity: a point at the edge of the front outweighs any inner
/// one. Points are known by the identity of their arrays.
/// </remarks>
internal sealed class ContributionTable
{
    // In widths of the front: how far away the reference point is, and how far a point may stray before it is moved.
    private const double Far = 1e4;
    private const double Leeway = 10;

    private Dictionary<double[], double> _known = [];
    private Box? _fence;
    private double[]? _witness;

    public double[] Reference { get; private set; } = [];

    /// <summary>How many contributions it has computed.</summary>
    public long Measured { get; private set; }

    /// <summary>The contribution of each point, of which none dominates another.</summary>
    public double[] Of(double[][] front)
    {
        if (_fence is null || !Array.TrueForAll(front, point => Dominance.Covers(point, _fence.Most)))
        {
            var box = Box.Around(front);
            (_fence, Reference, _known) = (box.Broaden(Leeway), box.Broaden(Far).Most, []);
        }

        var stayed = Array.FindAll(front, _known.ContainsKey);
        double[][] changed = [.. front.Where(point => !_known.ContainsKey(point)), .. _known.Keys.Except(stayed)];
        _witness = null;
        var known = new Dictionary<double[], double>(front.Length);
        foreach (var point in front)
        {
            known[point] = _known.TryGetValue(point, out var old) && !IsTouched(point, changed, stayed)
                ? old
                : Measure(point, front);
        }

        _known = known;
        return Array.ConvertAll(front, point => known[point]);
    }

    private static bool CoversCorner(double[] third, double[] a, double[] b)
    {
        for (var i = 0; i < third.Length; i++)
        {
            if (third[i] > a[i] && third[i] > b[i])
            {
                return false;
            }
        }

        return true;
    }

    private double Measure(double[] point, double[][] front)
    {
        Measured++;
        return Hypervolume.Contribution(point, Array.FindAll(front, other => other != point), Reference);
    }

    private bool IsTouched(double[] point, double[][] changed, double[][] stayed) =>
        Array.Exists(changed, other => !IsScreened(point, other, stayed));

    /// <summary>Whether a third point covers all that two dominate together, so that they are no neighbours.</summary>
    private bool IsScreened(double[] point, double[] other, double[][] stayed)
    {
        // The point that screened the last pair mostly screens this one too.
        if (_witness is not null && _witness != point && CoversCorner(_witness, point, other))
        {
            return true;
        }

        foreach (var third in stayed)
        {
            if (third != point && CoversCorner(third, point, other))
            {
                _witness = third;
                return true;
            }
        }

        return false;
    }
}
