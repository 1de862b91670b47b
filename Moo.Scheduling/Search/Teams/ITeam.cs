namespace Moo.Scheduling.Search.Teams;

/// <summary>The processes that share a search, as one of them sees them. Rank 0 leads, and gives the result.</summary>
internal interface ITeam
{
    int Rank { get; }

    /// <summary>How many workers each rank can run.</summary>
    ImmutableArray<int> Threads { get; }

    /// <summary>Gives a message to every other rank, and waits for one from each.</summary>
    /// <param name="write">Writes this rank's message.</param>
    /// <param name="read">Reads another rank's. It is called in the order of the ranks.</param>
    /// <remarks>If a rank has failed it throws on all the others, and must not be called again.</remarks>
    void Exchange(Action<BinaryWriter> write, Action<int, BinaryReader> read);
}
