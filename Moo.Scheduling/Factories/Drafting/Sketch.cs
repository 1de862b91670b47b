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
}
