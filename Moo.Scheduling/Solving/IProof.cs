using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Solving;

/// <summary>A <see cref="Prover"/>'s work on one problem.</summary>
internal interface IProof
{
    /// <summary>Runs the problem's search on a part of the budget, and goes on from its front with the rest.</summary>
    Task<Interim> RunAsync(Budget budget, Action<Interim> onEpoch);
}
