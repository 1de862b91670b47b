using MathNet.Numerics.Statistics;

namespace Moo.Studies;

/// <summary>The middle and spread of some values. Quartiles are interpolated linearly, as by R and NumPy.</summary>
/// <param name="Lower">The first quartile.</param>
/// <param name="Median">The second.</param>
/// <param name="Upper">The third.</param>
public sealed record Quartiles(double Lower, double Median, double Upper)
{
    /// <summary>The interquartile range.</summary>
    public double Iqr => Upper - Lower;

    internal static Quartiles Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return new(At(0.25), At(0.5), At(0.75));

        double At(double share) => SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.R7);
    }
}
