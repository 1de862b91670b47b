using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.JobShops;

namespace Moo.Scheduling.Factories.Promising;

/// <summary>Lists a new node in an agenda, and keeps every other node's place on its machine.</summary>
internal static class Splice
{
    /// <summary>The new agenda; null if the node would have to wait for one that waits for it.</summary>
    public static Agenda? Insert(Factory factory, Agenda agenda, int node, Opening opening)
    {
        int[] needs = [opening.Before, .. factory.Before(node)];
        var place = Math.Max(opening.Place, 1 + Array.FindLastIndex(agenda.Tasks, needs.Contains));
        var pushed = Pushed(factory, agenda, [opening.After, opening.Overtaken], place);
        if (needs.Any(pushed.Contains))
        {
            return null;
        }

        var tasks = agenda.Tasks[..place].Where(task => !pushed.Contains(factory.NodeOf(task))).ToList();
        var changeover = Math.Max(Math.Min(opening.ChangeoverPlace, tasks.Count), 1 + tasks.IndexOf(opening.Before));
        tasks.Insert(changeover, factory.ChangeoverOf(node));
        tasks.Add(node);
        tasks.AddRange(agenda.Tasks[..place].Where(task => pushed.Contains(factory.NodeOf(task))));
        int[] choice = [.. agenda.Choice];
        choice[node] = opening.Way;
        return new([.. tasks, .. agenda.Tasks[place..]], choice);
    }

    /// <summary>
    /// Some nodes, and those listed before a place that wait for them by their order or their machine.
    /// </summary>
    private static HashSet<int> Pushed(Factory factory, Agenda agenda, int[] first, int place)
    {
        var (pushed, machines) = (first.Where(node => node != JobShop.None).ToHashSet(), new HashSet<int>());
        foreach (var node in agenda.Tasks
            .Take(place)
            .SkipWhile(task => !pushed.Contains(task))
            .Where(task => !factory.IsChangeover(task)))
        {
            var way = factory.Ways[agenda.Choice[node]];
            if (pushed.Contains(node) || (way.Time > 0 && machines.Contains(way.Machine))
                || factory.Before(node).ToArray().Any(pushed.Contains))
            {
                pushed.Add(node);
                machines.UnionWith(way.Time > 0 ? [way.Machine] : []);
            }
        }

        return pushed;
    }
}
