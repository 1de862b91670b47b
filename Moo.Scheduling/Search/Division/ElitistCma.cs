namespace Moo.Scheduling.Search.Division;

/// <summary>
/// The (1+1)-CMA-ES of Igel, Suttorp and Hansen (2006) in the unit cube, with the update of the covariance's factor by
/// Suttorp, Hansen and Igel (2009). A step costs O(n²).
/// </summary>
/// <remarks>
/// A point outside the cube is measured at the nearest one within, and pays for the distance in steps, at the price of
/// a typical change of value. So a parent may rest just beyond a bound, but cannot drift too far to come back.
/// </remarks>
internal sealed class ElitistCma(double[] start, double startValue, Rng random) : IClimber<double[]>
{
    /// <summary>The longest vector for which the two n × n matrices are worth their cost.</summary>
    public const int Longest = 1000;

    private const double WantedSuccess = 2.0 / 11;
    private const double SuccessRate = 1.0 / 12;
    private const double StallThreshold = 0.44;

    // These keep the numbers finite on a plateau and at an optimum.
    private const double ShortestStep = 1e-20;
    private const double LongestStep = 1;

    private readonly int _length = start.Length;
    private readonly double[][] _factor = Identity(start.Length);
    private readonly double[][] _inverse = Identity(start.Length);
    private readonly double[] _path = new double[start.Length];
    private (double[] Point, double Value) _parent = (start, startValue);
    private double[] _step = [];
    private double[] _child = [];
    private double _success = WantedSuccess;
    private double _sigma = 0.3;
    private double _typicalChange;

    public double[] Propose()
    {
        _step = Times(_factor, Array.ConvertAll(_path, _ => random.Gaussian()));
        _child = [.. _parent.Point.Zip(_step, (gene, step) => gene + (_sigma * step))];
        return Array.ConvertAll(_child, Clamp);
    }

    public bool Learn(double value)
    {
        _typicalChange += SuccessRate * (Math.Abs(value - _parent.Value) - _typicalChange);
        var isAccepted = value + Penalty(_child) <= _parent.Value + Penalty(_parent.Point);
        _success += SuccessRate * ((isAccepted ? 1 : 0) - _success);
        _sigma *= Math.Exp((_success - WantedSuccess) / (1 - WantedSuccess) / (1 + (_length / 2.0)));
        _sigma = Math.Clamp(_sigma, ShortestStep, LongestStep);
        if (isAccepted)
        {
            _parent = (_child, value);
            Adapt();
        }

        return isAccepted;
    }

    // A gene that is no number, after a matrix has degenerated, counts as 0.
    private static double Clamp(double gene) => gene > 0 ? Math.Min(gene, 1) : 0;

    private static double[][] Identity(int length) =>
        [.. Enumerable.Range(0, length).Select(i => (double[])[.. new double[i], 1, .. new double[length - i - 1]])];

    private static double[] Times(double[][] matrix, double[] vector) =>
        Array.ConvertAll(matrix, row => Dot(row, vector));

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>matrix ← kept × matrix + added × column rowᵀ.</summary>
    private static void Blend(double[][] matrix, double kept, double added, double[] column, double[] row)
    {
        for (var i = 0; i < column.Length; i++)
        {
            for (var j = 0; j < row.Length; j++)
            {
                matrix[i][j] = (kept * matrix[i][j]) + (added * column[i] * row[j]);
            }
        }
    }

    private double Penalty(double[] point) =>
        _typicalChange * point.Average(gene => Math.Pow((gene - Clamp(gene)) / _sigma, 2));

    /// <summary>Follows the path of successful steps, and stretches the covariance along it.</summary>
    private void Adapt()
    {
        var (fading, learning) = (2.0 / (_length + 2), 2.0 / ((_length * _length) + 6));
        var (variance, isStalled) = (fading * (2 - fading), _success >= StallThreshold);
        for (var i = 0; i < _length; i++)
        {
            _path[i] = ((1 - fading) * _path[i]) + (isStalled ? 0 : Math.Sqrt(variance) * _step[i]);
        }

        Stretch(1 - learning + (isStalled ? learning * variance : 0), learning);
    }

    /// <summary>Changes the factor A and its inverse so that AAᵀ ← kept × AAᵀ + added × path pathᵀ.</summary>
    private void Stretch(double kept, double added)
    {
        var w = Times(_inverse, _path);
        var (norm, root) = (Dot(w, w), Math.Sqrt(kept));
        if (norm > 0 && Math.Sqrt(1 + (added / kept * norm)) is var growth)
        {
            var across = new double[_length];
            for (var i = 0; i < _length; i++)
            {
                Blend([across], 1, w[i], [1], _inverse[i]);
            }

            Blend(_factor, root, root / norm * (growth - 1), _path, w);
            Blend(_inverse, 1 / root, -(1 - (1 / growth)) / (root * norm), w, across);
        }
    }
}
