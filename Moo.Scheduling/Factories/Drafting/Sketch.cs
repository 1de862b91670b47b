using Moo.Scheduling.JobShops;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>A wish for when and how each node is to run, which need not be feasible.</summary>
internal sealed class Sketch
{
    public const int Open = -1;

    public Sketch(int nodes)
    {
        (Time, Choice) = (new double[nodes], new int[nodes]);
        Array.Fill(Choice, Open);
    }

    /// <summary>Nodes are placed in this order, as far as what they wait for allows.</summary>
    public double[] Time { get; }

    /// <summary>
    /// Each node's way. One that is <see cref="Open"/> takes the best that it finds when its part is there.
    /// </summary>
    public int[] Choice { get; }

    /// <summary>Wishes for a plan's sequence and machines.</summary>
    public static Sketch Of(Plan plan)
    {
        var sketch = new Sketch(plan.Choice.Length);
        for (var place = 0; place < plan.Sequence.Length; place++)
        {
            var node = plan.Sequence[place];
            (sketch.Time[node], sketch.Choice[node]) = (place, plan.Choice[node]);
        }

        return sketch;
    }
}
