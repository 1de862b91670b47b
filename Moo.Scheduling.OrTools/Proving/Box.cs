namespace Moo.Scheduling.OrTools.Proving;

/// <summary>The vectors of objective values, in ticks, that are nowhere above some limits.</summary>
internal sealed class Box(long[] limits)
{
    public const long Unlimited = long.MaxValue;

    public long[] Limits { get; } = limits;

    /// <summary>How many objectives it limits.</summary>
    public int Limited => Limits.Count(limit => limit != Unlimited);

    /// <summary>Whether it lies beyond one objective's best value, whatever the others are.</summary>
    public bool IsExtreme => Limited <= 1;

    /// <summary>How often CP-SAT has been asked about it.</summary>
    public int Turns { get; set; }

    /// <summary>Whether the model has a solution here that the problem lacks, so that asking is no use.</summary>
    public bool IsStuck { get; set; }

    public static Box Everything(int objectives) => new([.. Enumerable.Repeat(Unlimited, objectives)]);

    public static bool Holds(long[] limits, long[] point)
    {
        for (var i = 0; i < limits.Length; i++)
        {
            if (point[i] > limits[i])
            {
                return false;
            }
        }

        return true;
    }

    public bool Holds(long[] point) => Holds(Limits, point);

    public bool Covers(Box other) => Holds(other.Limits);

    /// <summary>Its part in which one objective is below a value.</summary>
    public Box Below(int objective, long value)
    {
        long[] limits = [.. Limits];
        limits[objective] = value == Unlimited ? limits[objective] : Math.Min(limits[objective], value - 1);
        return new(limits);
    }
}
