using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>
/// Makes an earlier plan fit the factory as it is now. Its operations keep their machines and sequence.
/// </summary>
internal sealed class Repair(Factory factory, ImmutableArray<Operation> earlier)
{
    /// <summary>
    /// How far ahead of its due date new work goes in, as multiples of its duration: in good time, just in time, at
    /// once, and last.
    /// </summary>
    private static readonly double[] Leads = [8, 2.5, 1e9, -1e9];

    private List<(int Node, Operation Operation)> Known => field ??= [.. factory.Shop.Match(earlier)];

    /// <summary>The plan, with any new work in good time.</summary>
    public Sketch Sketch => SketchOf(Leads[0]);

    /// <summary>
    /// Feasible agendas that differ in where new work goes in, in how crews take their turns, and in whether work
    /// leaves a machine that is down.
    /// </summary>
    /// <param name="skeleton">What to draft around, if the plan as it stands would miss a deadline.</param>
    public IEnumerable<Agenda> Variants(Draft skeleton)
    {
        var line = new Timeline(factory);
        foreach (var sketch in Sketches())
        {
            if (AsListed(sketch) is { } listed)
            {
                line.Adopt(listed);
                if (line.IsFeasible)
                {
                    yield return listed;
                }
            }

            if (Tracer.Follow(factory, skeleton, sketch) is { } drafted)
            {
                yield return drafted;
            }
        }
    }

    /// <summary>An agenda in which pins may start late; null if a node finds no place at all.</summary>
    public Agenda? WithLoosePins() => AsListed(Sketch);

    private IEnumerable<Sketch> Sketches()
    {
        foreach (var lead in Leads.Take(Known.Count < factory.Shop.Operations.Length ? Leads.Length : 1))
        {
            yield return SketchOf(lead);
        }

        var rerouted = Sketch;
        var displaced = factory.Shop.Flexible.Where(node => IsDisplaced(node, rerouted)).ToList();
        displaced.ForEach(node => rerouted.Choice[node] = Sketch.Open);
        if (displaced.Count > 0)
        {
            yield return rerouted;
        }
    }

    private bool IsDisplaced(int node, Sketch sketch) =>
        sketch.Choice[node] != Sketch.Open
        && factory.Shop.State.Machines[factory.Ways[sketch.Choice[node]].Machine].Downtime
            .Between((long)sketch.Time[node], (long)sketch.Time[node] + 1) > 0;

    private Sketch SketchOf(double lead)
    {
        var (shop, sketch) = (factory.Shop, new Sketch(factory.Shop.Nodes));
        foreach (var node in shop.Operations)
        {
            var due = shop.Due[shop.OrderOf[node]];
            sketch.Time[node] = Math.Min(OpenHours.Never, due - (lead * (1 + shop.Remaining[node])));
        }

        foreach (var (node, planned) in Known)
        {
            var machine = shop.State.MachineIndex.GetValueOrDefault(planned.Machine, -1);
            sketch.Time[node] = shop.State.Minute(planned.Start);
            sketch.Choice[node] = shop.OptionOn(machine, node) ?? Sketch.Open;
        }

        factory.Commitments.Timed.ForEach(node => Hurry(node, sketch));
        return sketch;
    }

    /// <summary>Wishes a pinned node at its time, and the new steps before it just ahead of that.</summary>
    private void Hurry(int node, Sketch sketch)
    {
        (sketch.Time[node], sketch.Choice[node]) = (factory.Release[node], factory.Shop.FirstOption[node]);
        for (var before = node - 1; factory.Shop.OrderOf[before] >= 0 && sketch.Choice[before] == Sketch.Open; before--)
        {
            sketch.Time[before] = sketch.Time[before + 1] - factory.Wait[before] - (4 * factory.Shop.Shortest[before]);
        }
    }

    /// <summary>
    /// Lists each earlier changeover at its time, so that a plan that still fits comes back as it was.
    /// </summary>
    private Agenda? AsListed(Sketch sketch)
    {
        var draft = new Draft(factory);
        var tracer = new Tracer(factory, draft, sketch).Trace(factory.Shop.Operations);
        if (!tracer.Succeeded)
        {
            return null;
        }

        var changeovers = new Queue<(int Task, long Time)>(
            from entry in Known
            where entry.Operation.Changeover is not null
            let time = factory.Shop.State.Minute(entry.Operation.Changeover!.Start)
            orderby time
            select (factory.ChangeoverOf(entry.Node), time));
        var tasks = new List<int>();
        foreach (var node in tracer.Taken)
        {
            while (sketch.Choice[node] != Sketch.Open && changeovers.TryPeek(out var next)
                && next.Time <= sketch.Time[node])
            {
                tasks.Add(changeovers.Dequeue().Task);
            }

            tasks.Add(node);
        }

        return new([.. tasks], draft.Choices());
    }
}
