using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling.Search.LocalSearch;

/// <summary>
/// A loss that is gathered from a binary indicator, over all other members. A newcomer adds one term to each.
/// </summary>
/// <param name="indicator">I(a, b), on values that are scaled to the population's range.</param>
/// <param name="combine">Joins two losses.</param>
internal sealed class PairwiseContest(Func<double[], double[], double> indicator, Func<double, double, double> combine)
    : IContest
{
    private Box _box = new([], []);
    private double[][] _members = [];
    private double?[] _losses = [];

    /// <summary>
    /// The sum of exp(−I/κ), as κ times its logarithm so that it cannot overflow. With κ = 0 it is the least I.
    /// </summary>
    public static PairwiseContest Amplifying(Func<double[], double[], double> indicator, double kappa) => new(
        indicator,
        kappa == 0 ? Math.Max : (a, b) => Math.Max(a, b) + (kappa * Math.Log(1 + Math.Exp(-Math.Abs(a - b) / kappa))));

    public static PairwiseContest Summing(Func<double[], double[], double> indicator) =>
        new(indicator, (a, b) => a + b);

    public void Seat(double[][] members)
    {
        _box = Box.Around(members);
        _members = Array.ConvertAll(members, _box.Normalise);
        _losses = Array.ConvertAll(_members, LossOf);
    }

    public double[] Losses(double[] newcomer)
    {
        var (scaled, losses) = (_box.Normalise(newcomer), new double[_members.Length + 1]);
        for (var i = 0; i < _members.Length; i++)
        {
            losses[i] = Add(_losses[i], scaled, _members[i]);
        }

        losses[^1] = LossOf(scaled) ?? 0;
        return losses;
    }

    private double? LossOf(double[] member)
    {
        double? loss = null;
        foreach (var other in _members)
        {
            loss = other == member ? loss : Add(loss, other, member);
        }

        return loss;
    }

    private double Add(double? loss, double[] other, double[] member) =>
        loss is { } soFar ? combine(soFar, -indicator(other, member)) : -indicator(other, member);
}
