namespace Moo.Scheduling.Search.Selection;

/// <summary>What tells one evolutionary algorithm from another: who survives, and who breeds.</summary>
internal interface ISelection
{
    /// <summary>The indices of the vectors that survive, at most <paramref name="size"/> of them.</summary>
    int[] Survivors(double[][] vectors, int size);

    /// <summary>Draws a place in the last list of survivors.</summary>
    int Parent(Rng random);
}
