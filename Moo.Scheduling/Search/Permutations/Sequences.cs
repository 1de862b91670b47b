namespace Moo.Scheduling.Search.Permutations;

/// <summary>Permutations in which what comes before what matters, and not the exact place.</summary>
internal static class Sequences
{
    /// <summary>Each item's place.</summary>
    public static int[] Places(ReadOnlySpan<int> sequence)
    {
        var places = new int[sequence.Length];
        for (var place = 0; place < sequence.Length; place++)
        {
            places[sequence[place]] = place;
        }

        return places;
    }

    /// <summary>The items by ascending key, and by number where keys are equal.</summary>
    public static int[] By(int count, Func<int, double> key) => [.. Enumerable.Range(0, count).OrderBy(key)];

    /// <summary>How many items have another predecessor.</summary>
    public static long Distance(int[] a, int[] b)
    {
        var (places, count) = (Places(b), 0);
        for (var i = 1; i < a.Length; i++)
        {
            count += places[a[i]] == places[a[i - 1]] + 1 ? 0 : 1;
        }

        return count;
    }

    /// <summary>Takes a stretch of the guide in its place, and fills the rest in the origin's order.</summary>
    public static int[] Cross(int[] origin, int[] guide, double share, Rng random)
    {
        var length = (int)Math.Ceiling(share * guide.Length);
        var (from, places) = (random.Below(guide.Length - length + 1), Places(guide));
        var rest = Array.FindAll(origin, item => places[item] < from || places[item] >= from + length);
        return [.. rest.AsSpan(0, from), .. guide.AsSpan(from, length), .. rest.AsSpan(from)];
    }

    /// <summary>
    /// Keeps the items outside a stretch in their places, and puts those within in the guide's order.
    /// </summary>
    public static int[] Reorder(int[] origin, Range stretch, int[] guide)
    {
        var (from, length) = stretch.GetOffsetAndLength(origin.Length);
        var (child, places, next) = (origin.ToArray(), Places(origin), from);
        foreach (var item in guide)
        {
            if (places[item] >= from && places[item] < from + length)
            {
                child[next++] = item;
            }
        }

        return child;
    }

    /// <summary>Moves some neighbouring items so that the first of them comes to another place.</summary>
    public static void Move(Span<int> sequence, int from, int to, int count = 1)
    {
        var stretch = sequence[Math.Min(from, to)..(Math.Max(from, to) + count)];
        var split = from < to ? count : stretch.Length - count;
        stretch[..split].Reverse();
        stretch[split..].Reverse();
        stretch.Reverse();
    }
}
