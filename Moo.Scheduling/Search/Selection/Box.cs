namespace Moo.Scheduling.Search.Selection;

/// <summary>A range for each objective.</summary>
internal sealed record Box(double[] Least, double[] Most)
{
    public static Box Around(IReadOnlyList<double[]> vectors)
    {
        double[] least = [.. vectors[0]], most = [.. vectors[0]];
        foreach (var vector in vectors)
        {
            for (var i = 0; i < vector.Length; i++)
            {
                (least[i], most[i]) = (Math.Min(least[i], vector[i]), Math.Max(most[i], vector[i]));
            }
        }

        return new(least, most);
    }

    /// <summary>The box from the ideal to the nadir point of some vectors.</summary>
    public static Box AroundFront(double[][] vectors) => Around(vectors.At(Fronts.Of(vectors)[0]));

    /// <summary>An objective's range. If it has none, the size of its value stands in, so that it can divide.</summary>
    public double Width(int axis) =>
        Most[axis] > Least[axis] ? Most[axis] - Least[axis] : Least[axis] == 0 ? 1 : Math.Abs(Least[axis]) / 20;

    /// <summary>A vector on the scale on which the box reaches from 0 to 1.</summary>
    public double[] Normalise(double[] vector)
    {
        var scaled = new double[vector.Length];
        for (var i = 0; i < scaled.Length; i++)
        {
            scaled[i] = (vector[i] - Least[i]) / Width(i);
        }

        return scaled;
    }

    /// <summary>The box with a share of its width added on each side.</summary>
    public Box Broaden(double share) => new(
        [.. Least.Select((least, i) => least - (share * Width(i)))],
        [.. Most.Select((most, i) => most + (share * Width(i)))]);
}
