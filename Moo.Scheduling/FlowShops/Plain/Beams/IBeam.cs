using Moo.Scheduling.Search.Permutations;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>One beam search, whatever its vectors.</summary>
internal interface IBeam
{
    /// <summary>Whether it ran to its end, and dropped no partial sequence for lack of room.</summary>
    bool IsExhaustive { get; }

    /// <summary>The whole sequences that it ends with; none if all were hopeless, or the run ended first.</summary>
    IEnumerable<int[]> Run(Scorecard score);
}
