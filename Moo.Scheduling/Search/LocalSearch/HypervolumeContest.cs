using Moo.Preferences;
using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling.Search.LocalSearch;

/// <summary>
/// HBMOLS. A dominated member loses the largest box between it and one that dominates it. While none is dominated, the
/// least hypervolume contribution loses.
/// </summary>
internal sealed class HypervolumeContest : IContest
{
    /// <summary>The loss of a member that is not dominated, where another is.</summary>
    private const double Safe = double.NegativeInfinity;

    private readonly ContributionTable _table = new();
    private double[][] _members = [];
    private double[] _boxes = [];

    public void Seat(double[][] members) =>
        (_members, _boxes) = (members, Array.ConvertAll(members, m => Box(m, members)));

    public double[] Losses(double[] newcomer)
    {
        var losses = new double[_members.Length + 1];
        for (var i = 0; i < _members.Length; i++)
        {
            losses[i] = Math.Max(_boxes[i], Box(_members[i], newcomer));
        }

        losses[^1] = Box(newcomer, _members);
        return losses.AsSpan().ContainsAnyExcept(Safe)
            ? losses
            : Array.ConvertAll(_table.Of([.. _members, newcomer]), contribution => -contribution);
    }

    private static double Box(double[] member, params ReadOnlySpan<double[]> others)
    {
        var largest = Safe;
        foreach (var other in others)
        {
            if (Dominance.Dominates(other, member))
            {
                var volume = 1.0;
                for (var i = 0; i < member.Length; i++)
                {
                    volume *= member[i] - other[i];
                }

                largest = Math.Max(largest, volume);
            }
        }

        return largest;
    }
}
