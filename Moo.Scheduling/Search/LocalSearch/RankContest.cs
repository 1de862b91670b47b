using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling.Search.LocalSearch;

/// <summary>The indicator of Srinivas and Deb: a member's loss is the number of its front.</summary>
internal sealed class RankContest : IContest
{
    private double[][] _members = [];

    public void Seat(double[][] members) => _members = members;

    public double[] Losses(double[] newcomer) =>
        Array.ConvertAll(Fronts.Ranks([.. _members, newcomer]), rank => (double)rank);
}
