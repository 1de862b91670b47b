using Moo.Preferences;

namespace Moo.Benchmarks.Learning;

/// <summary>
/// A front, and a planner who judges it by a random RMP model. It shares no code with the learner or the ranking.
/// </summary>
/// <remarks>Any 36 seeds in a row cover 3 to 5 objectives, 2 or 3 profiles, 3 shapes and 2 kinds of level.</remarks>
internal sealed class HiddenPlanner
{
    private readonly Random _random;
    private readonly double _exponent;
    private readonly (double Least, double Range)[] _scales;
    private readonly double[] _weights;
    private readonly double[][] _consulted;

    public HiddenPlanner(int seed)
    {
        _random = new(seed);
        var (objectives, profiles) = (3 + (seed % 3), 2 + (seed / 3 % 2));
        _exponent = Math.Pow(2, (seed / 6 % 3) - 1);
        Criteria = [.. Enumerable.Range(1, objectives).Select(i => new Criterion($"f{i}"))];
        _scales = [.. Criteria.Select(_ => (_random.Next(1000), Math.Pow(10, 1 + (3 * _random.NextDouble()))))];
        Front = [.. Enumerable.Range(0, 100).Select(_ => Point())];
        _weights = Simplex();
        var levels = Criteria
            .Select((_, i) => Enumerable.Range(0, profiles).Select(_ => Level(i, seed / 18 % 2 == 0)).Order().ToArray())
            .ToArray();
        _consulted = [.. Enumerable.Range(0, profiles).Select(h => levels.Select(each => each[h]).ToArray())];
        _random.Shuffle(_consulted);
    }

    public Criterion[] Criteria { get; }

    public double[][] Front { get; }

    /// <summary>The share of answers that are one of the two wrong ones.</summary>
    public double Slips { get; init; }

    /// <summary>Whether, instead of saying that two are level, the planner names either.</summary>
    public bool NeverTies { get; init; }

    /// <summary>A new point on the front's surface: convex, flat or concave.</summary>
    public double[] Point() =>
        [.. Simplex().Zip(_scales, (share, scale) => scale.Least + (scale.Range * Math.Pow(share, 1 / _exponent)))];

    /// <summary>1 if the first is better, -1 if the second is, and 0 in one category.</summary>
    public int Compare(double[] a, double[] b) => _consulted
        .Select(levels => Math.Sign(Support(a, levels) - Support(b, levels)))
        .FirstOrDefault(sign => sign != 0);

    public bool FindsBest(int index) => Front.All(other => Compare(Front[index], other) >= 0);

    public Choice Answer(double[] a, double[] b)
    {
        var sign = Compare(a, b);
        sign = _random.NextDouble() < Slips ? ((sign + 2 + _random.Next(2)) % 3) - 1 : sign;
        sign = sign == 0 && NeverTies ? (2 * _random.Next(2)) - 1 : sign;
        return sign < 0 ? new([.. b], [[.. a]]) : new([.. a], [[.. b]]) { IsTie = sign == 0 };
    }

    public Question AnyPair()
    {
        var first = _random.Next(Front.Length);
        return new(first, (first + 1 + _random.Next(Front.Length - 1)) % Front.Length);
    }

    private double Support(double[] point, double[] levels) => _weights.Where((_, i) => point[i] <= levels[i]).Sum();

    /// <summary>Anywhere in the front's range, or at the value of one of its points.</summary>
    private double Level(int i, bool byRange) => byRange
        ? double.Lerp(Front.Min(point => point[i]), Front.Max(point => point[i]), _random.NextDouble())
        : Front[_random.Next(Front.Length)][i];

    private double[] Simplex()
    {
        double[] cuts = [0, .. Criteria.Skip(1).Select(_ => _random.NextDouble()).Order(), 1];
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => to - from)];
    }
}
