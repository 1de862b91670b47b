namespace Moo.Preferences;

/// <summary>
/// Measures a set of points against a reference set. Every objective is minimised, nothing is normalised, and a smaller
/// result is better.
/// </summary>
/// <remarks>
/// Each method throws <see cref="InvalidInputException"/> if a set is empty, the points differ in length, or a value is
/// not finite. The epsilons are those of Zitzler, Thiele, Laumanns, Fonseca and Grunert da Fonseca (2003); GD is Van
/// Veldhuizen and Lamont's (1998), IGD is Coello Coello and Reyes Sierra's (2004), and GD+ and IGD+ are those of
/// Ishibuchi, Masuda, Tanigaki and Nojima (2015).
/// </remarks>
public static class Indicators
{
    private delegate double Gap(double[] point, double[] target);

    /// <summary>The least amount to take off every value so that the points cover the reference set.</summary>
    public static double AdditiveEpsilon(
        IEnumerable<IReadOnlyList<double>> points, IEnumerable<IReadOnlyList<double>> reference) =>
        PointRules.Finite(ForEachTarget(Checked(points, reference), Shift).Max());

    /// <summary>The least divisor of every value with which the points cover the reference set.</summary>
    /// <exception cref="InvalidInputException">A value is not above zero.</exception>
    public static double MultiplicativeEpsilon(
        IEnumerable<IReadOnlyList<double>> points, IEnumerable<IReadOnlyList<double>> reference) =>
        PointRules.Finite(ForEachTarget(Checked(points, reference, positive: true), Factor).Max());

    /// <summary>Generational distance: the mean distance from a point to the nearest reference point.</summary>
    public static double Gd(IEnumerable<IReadOnlyList<double>> points, IEnumerable<IReadOnlyList<double>> reference) =>
        MeanRoot(ForEachPoint(Checked(points, reference), Squared));

    /// <summary>Inverted generational distance: the mean distance from a reference point to the nearest.</summary>
    public static double Igd(IEnumerable<IReadOnlyList<double>> points, IEnumerable<IReadOnlyList<double>> reference) =>
        MeanRoot(ForEachTarget(Checked(points, reference), Squared));

    /// <summary><see cref="Gd"/>, counting only the objectives in which the point is the worse.</summary>
    public static double GdPlus(
        IEnumerable<IReadOnlyList<double>> points, IEnumerable<IReadOnlyList<double>> reference) =>
        MeanRoot(ForEachPoint(Checked(points, reference), SquaredWhereWorse));

    /// <summary><see cref="Igd"/>, counting only the objectives in which the point is the worse.</summary>
    public static double IgdPlus(
        IEnumerable<IReadOnlyList<double>> points, IEnumerable<IReadOnlyList<double>> reference) =>
        MeanRoot(ForEachTarget(Checked(points, reference), SquaredWhereWorse));

    private static Sets Checked(
        IEnumerable<IReadOnlyList<double>> points, IEnumerable<IReadOnlyList<double>> reference, bool positive = false)
    {
        var rules = new PointRules(positive: positive);
        var sets = new Sets(rules.FilledSet(points, nameof(points)), rules.FilledSet(reference, nameof(reference)));
        rules.Require();
        return sets;
    }

    private static IEnumerable<double> ForEachPoint(Sets sets, Gap gap) =>
        sets.Points.Select(point => sets.Targets.Min(target => gap(point, target)));

    private static IEnumerable<double> ForEachTarget(Sets sets, Gap gap) =>
        sets.Targets.Select(target => sets.Points.Min(point => gap(point, target)));

    private static double MeanRoot(IEnumerable<double> squares) => PointRules.Finite(squares.Average(Math.Sqrt));

    private static double Shift(double[] point, double[] target)
    {
        var most = double.NegativeInfinity;
        for (var i = 0; i < point.Length; i++)
        {
            most = Math.Max(most, point[i] - target[i]);
        }

        return most;
    }

    private static double Factor(double[] point, double[] target)
    {
        var most = 0.0;
        for (var i = 0; i < point.Length; i++)
        {
            most = Math.Max(most, point[i] / target[i]);
        }

        return most;
    }

    private static double Squared(double[] point, double[] target) => Squared(point, target, double.NegativeInfinity);

    private static double SquaredWhereWorse(double[] point, double[] target) => Squared(point, target, floor: 0);

    private static double Squared(double[] point, double[] target, double floor)
    {
        var sum = 0.0;
        for (var i = 0; i < point.Length; i++)
        {
            var gap = Math.Max(point[i] - target[i], floor);
            sum += gap * gap;
        }

        return sum;
    }

    private sealed record Sets(double[][] Points, double[][] Targets);
}
