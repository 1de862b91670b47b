using Moo.Scheduling.Search.Genetics;

namespace Moo.Scheduling.OrTools;

/// <summary><see cref="CpSat.Engine"/>. It is a proof whose search ends with its first solution.</summary>
internal sealed record ExactEngine : Engine
{
    public override string Name => CpSat.Name;

    internal override bool UsesKernel => true;

    internal override SolveOptions Adapt(SolveOptions options, Problem problem) =>
        options with { Prover = CpSat.Prover };

    internal override void Run<T>(Lab<T> lab) => Auto.Run(lab);
}
