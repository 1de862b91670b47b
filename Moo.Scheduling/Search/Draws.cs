namespace Moo.Scheduling.Search;

/// <summary>The random draws of the papers' engines.</summary>
internal static class Draws
{
    /// <summary>A number below a bound of at least 2, other than one that is taken.</summary>
    public static int Other(this Rng random, int taken, int bound) => (taken + 1 + random.Below(bound - 1)) % bound;

    /// <summary>A standard normal number, by the method of Box and Muller.</summary>
    public static double Gaussian(this Rng random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.Fraction())) * Math.Cos(2 * Math.PI * random.Fraction());

    /// <summary>Draws two places, with replacement, and gives the one whose key is less.</summary>
    public static int Tournament<T>(this Rng random, T[] keys)
        where T : IComparable<T>
    {
        var (a, b) = (random.Below(keys.Length), random.Below(keys.Length));
        return keys[b].CompareTo(keys[a]) < 0 ? b : a;
    }

    /// <summary>The place of the greatest number. Each of several equal ones is as likely.</summary>
    public static int Greatest(this Rng random, double[] numbers)
    {
        var (place, ties) = (0, 1);
        for (var i = 1; i < numbers.Length; i++)
        {
            ties = numbers[i] > numbers[place] ? 1 : numbers[i] == numbers[place] ? ties + 1 : ties;
            place = numbers[i] >= numbers[place] && random.OneIn(ties) ? i : place;
        }

        return place;
    }

    /// <summary>The numbers below a count in random order. Memory grows only with how many are taken.</summary>
    public static IEnumerable<long> Shuffled(this Rng random, long count)
    {
        var moved = new Dictionary<long, long>();
        while (count > 0)
        {
            var place = (long)(random.Fraction() * count--);
            yield return moved.GetValueOrDefault(place, place);
            moved[place] = moved.Remove(count, out var last) ? last : count;
        }
    }
}
