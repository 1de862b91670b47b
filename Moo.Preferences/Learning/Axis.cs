namespace Moo.Preferences.Learning;

/// <summary>
/// Lays a criterion's known costs out on whole positions, so that a level is as likely at one position as at another.
/// Half of the room goes by value and half by rank, so neither an outlier nor a cluster takes it all.
/// </summary>
internal sealed class Axis
{
    public const int Length = 1 << 28;

    // The room at each end, for levels that no known alternative meets, or that all do.
    private const int Margin = Length / 32;

    private readonly double[] _costs;
    private readonly int[] _positions;

    public Axis(double[] costs)
    {
        Array.Sort(costs);
        var count = 0;
        foreach (var cost in costs)
        {
            if (count == 0 || cost > costs[count - 1])
            {
                costs[count++] = cost;
            }
        }

        (_costs, _positions) = (costs[..count], new int[count]);

        // Where the best is 0, nobody asks for better: no plan is less late than on time.
        var start = Best == 0 ? 0 : Margin;
        for (var i = 0; i < count; i++)
        {
            var share = i == 0 ? 0 : (((_costs[i] - Best) / (Worst - Best)) + (i / (count - 1.0))) / 2;
            _positions[i] = start + (int)(share * (Length - Margin - start));
        }
    }

    /// <summary>The position of the best known cost.</summary>
    public int Start => _positions[0];

    private double Best => _costs[0];

    private double Worst => _costs[^1];

    /// <summary>The position of a known cost; or of a level, which the same known costs then meet.</summary>
    public int Position(double cost) => Last(Array.BinarySearch(_costs, cost)) is >= 0 and var i ? _positions[i] : 0;

    /// <summary>How many of the known costs meet a level at this position.</summary>
    public int Meeting(int position) => Last(Array.BinarySearch(_positions, position)) + 1;

    /// <summary>The cost at a position: between two known ones, or a little beyond them all.</summary>
    public double Cost(int position)
    {
        var next = Meeting(position);
        var beyond = (Worst > Best ? Worst - Best : Math.Max(1, Math.Abs(Best))) / 16;
        beyond = Math.Min(beyond, (PreferenceRules.Largest - Math.Max(-Best, Worst)) / 4);
        var (from, low) = next > 0 ? (_positions[next - 1], _costs[next - 1])
            : (0, Best > 0 ? Math.Max(0, Best - beyond) : Best - beyond);
        var (to, high) = next < _costs.Length ? (_positions[next], _costs[next]) : (Length, Worst + beyond);
        var cost = low + ((high - low) * (position - from) / (to - from));
        return cost < high || next == _costs.Length ? cost : Math.BitDecrement(high);
    }

    private static int Last(int found) => found >= 0 ? found : ~found - 1;
}
