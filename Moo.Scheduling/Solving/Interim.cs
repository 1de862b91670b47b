namespace Moo.Scheduling.Solving;

/// <summary>A search as it stands, whatever its kernel.</summary>
/// <param name="Front">The same object for as long as the front does not change.</param>
/// <param name="Progress">Tells how far it has come.</param>
/// <param name="Findings">Lists what it has found.</param>
/// <param name="Ranking">Makes a result of that.</param>
internal sealed record Interim(object Front, Func<SolveProgress> Progress, Func<Findings> Findings, Ranking Ranking)
{
    public Result Rank() => Ranking.Of(Findings());
}
