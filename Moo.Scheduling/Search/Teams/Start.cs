using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Search.Teams;

internal static class Start
{
    /// <summary>Waits until every rank is ready to search, and gives each the budget that rank 0 has by then.</summary>
    public static Budget Together(ITeam team, Budget own)
    {
        team.Exchange(_ => { }, (_, _) => { });
        var budget = own;
        team.Exchange(own.Write, (rank, reader) => budget = rank == 0 ? own.Following(reader) : budget);
        return budget;
    }
}
