using Moo.Scheduling.Search.Workers;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.Mpi.Tests.Rigs;

/// <summary>Follows a short search with whatever it is given, in place of a proof.</summary>
internal sealed class IdleProver(Func<CancellationToken, Task> follow) : Prover
{
    public const int Evaluations = 500;

    internal override IProof Prepare(Compiled compiled) => new Proof(compiled, follow);

    private sealed class Proof(Compiled compiled, Func<CancellationToken, Task> follow) : IProof
    {
        public async Task<Interim> RunAsync(Budget budget, Action<Interim> onEpoch)
        {
            var searched = await compiled.SearchAsync(budget.Then(null, Evaluations), onEpoch);
            return await budget.WatchAsync(async ending =>
            {
                await follow(ending).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                return searched;
            });
        }
    }
}
