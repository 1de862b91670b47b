namespace Moo.Studies.Statistics;

/// <summary>Holm's correction, which bounds the chance of any false finding in a family of tests.</summary>
internal static class Holm
{
    /// <summary>Gives the adjusted p-values, in the same order.</summary>
    public static double[] Adjust(IReadOnlyList<double> p)
    {
        var (adjusted, floor) = (new double[p.Count], 0.0);
        foreach (var (place, test) in Enumerable.Range(0, p.Count).OrderBy(i => p[i]).Index())
        {
            adjusted[test] = floor = Math.Clamp((p.Count - place) * p[test], floor, 1);
        }

        return adjusted;
    }
}
