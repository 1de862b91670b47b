namespace Moo.Scheduling;

internal static class Precedence
{
    /// <summary>
    /// Puts each item after those that it is linked from, and otherwise keeps their order. A circle is cut at its
    /// first item.
    /// </summary>
    public static List<T> Sort<T>(IReadOnlyList<T> items, IEnumerable<(T First, T Second)> links)
        where T : notnull
    {
        var index = Turns(items);
        var next = links.ToLookup(link => index[link.First], link => index[link.Second]);
        var (waiting, sorted, ready) = (new int[items.Count], new List<T>(), new PriorityQueue<int, int>());
        next.SelectMany(group => group).ToList().ForEach(item => waiting[item]++);
        ready.EnqueueRange(
            Enumerable.Range(0, items.Count).Where(item => waiting[item] == 0).Select(item => (item, item)));
        while (sorted.Count < items.Count)
        {
            var item = ready.Count > 0 ? ready.Dequeue() : Array.FindIndex(waiting, count => count > 0);
            sorted.Add(items[item]);
            waiting[item] = 0;
            ready.EnqueueRange(next[item].Where(other => --waiting[other] == 0).Select(other => (other, other)));
        }

        return sorted;
    }

    /// <summary>Each item's place in a list.</summary>
    public static Dictionary<T, int> Turns<T>(IEnumerable<T> items)
        where T : notnull => items.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
}
