using Moo.Scheduling.Mpi.Rounds;
using Moo.Scheduling.Search.Teams;

namespace Moo.Scheduling.Mpi.Solving;

/// <summary>The ranks, as one solve's workers see them.</summary>
internal sealed class Team(Conference conference, ImmutableArray<int> threads) : ITeam
{
    public int Rank => conference.Rank;

    public ImmutableArray<int> Threads => threads;

    public void Exchange(Action<BinaryWriter> write, Action<int, BinaryReader> read) =>
        conference.Exchange(Topic.Search, write, read);
}
