namespace Moo.Studies.Scoring;

/// <summary>Maps each objective's range over some points to 0 to 1. An objective without a range maps to 0.</summary>
internal sealed class Normalisation(IReadOnlyList<ImmutableArray<double>> points)
{
    public ImmutableArray<double> Least { get; } = [.. points[0].Select((_, i) => points.Min(point => point[i]))];

    public ImmutableArray<double> Greatest { get; } = [.. points[0].Select((_, i) => points.Max(point => point[i]))];

    public double[][] Apply(IEnumerable<ImmutableArray<double>> front) =>
        [.. front.Select(point => point.Select(Share).ToArray())];

    private double Share(double value, int i) =>
        Greatest[i] > Least[i] ? (value - Least[i]) / (Greatest[i] - Least[i]) : 0;
}
