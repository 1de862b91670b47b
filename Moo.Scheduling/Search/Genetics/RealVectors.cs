namespace Moo.Scheduling.Search.Genetics;

/// <summary>
/// The operators on real vectors: simulated binary crossover (Deb and Agrawal, 1995) and polynomial mutation (Deb and
/// Goyal, 1996). Each gene is its variable's share of its range, from 0 to 1.
/// </summary>
internal sealed class RealVectors(int length, RealSpread spread, RealVectors.Function evaluate, Rng random)
    : IGenetics<double[]>
{
    private const double Apart = 1e-14;

    private readonly double _power = spread.Index + 1;

    public delegate void Function(double[] genes, Span<double> values);

    public double[] Create() => [.. Enumerable.Range(0, length).Select(_ => random.Fraction())];

    public (double[] First, double[] Second) Cross(double[] first, double[] second)
    {
        double[] a = [.. first], b = [.. second];
        for (var i = 0; i < length; i++)
        {
            if (random.OneIn(2) && Math.Abs(a[i] - b[i]) > Apart)
            {
                var (low, high) = Scatter(Math.Min(a[i], b[i]), Math.Max(a[i], b[i]));
                (a[i], b[i]) = random.OneIn(2) ? (low, high) : (high, low);
            }
        }

        return (a, b);
    }

    public double[] Mutate(double[] genome) =>
        Array.ConvertAll(genome, gene => random.OneIn(length) ? Nudge(gene) : gene);

    public double[] Shake(double[] genome, int moves) =>
        Nudged(genome, Enumerable.Range(0, moves).Select(_ => random.Below(length)));

    /// <summary>A neighbour differs by the polynomial mutation of one variable.</summary>
    public IEnumerable<double[]> Neighbours(double[] genome) =>
        random.Permutation(length).Select(gene => Nudged(genome, [gene]));

    public double[] Evaluate(double[] genome, Span<double> values)
    {
        evaluate(genome, values);
        return genome;
    }

    private (double Low, double High) Scatter(double low, double high)
    {
        var (draw, middle, half) = (random.Fraction(), (low + high) / 2, (high - low) / 2);
        return (Math.Max(0, middle - (half * Factor(low))), Math.Min(1, middle + (half * Factor(1 - high))));

        // The room is how far the bound lies beyond a parent.
        double Factor(double room)
        {
            var area = draw * (2 - (spread.Clips ? 0 : Math.Pow(1 + (room / half), -_power)));
            return Math.Pow(area <= 1 ? area : 1 / (2 - area), 1 / _power);
        }
    }

    private double[] Nudged(double[] genome, IEnumerable<int> genes)
    {
        double[] child = [.. genome];
        foreach (var gene in genes)
        {
            child[gene] = Nudge(child[gene]);
        }

        return child;
    }

    private double Nudge(double gene)
    {
        var (draw, isDown) = (random.Fraction(), random.OneIn(2));
        var room = spread.Clips ? 1 : isDown ? gene : 1 - gene;
        var step = 1 - Math.Pow(draw + ((1 - draw) * Math.Pow(1 - room, _power)), 1 / _power);
        return Math.Clamp(isDown ? gene - step : gene + step, 0, 1);
    }
}
