namespace Moo.Scheduling.Mpi;

/// <summary>Another rank of the job has thrown an exception, has left, or is making some other call.</summary>
public sealed class RankFailedException : Exception
{
    internal RankFailedException(int rank, string what)
        : base($"Rank {rank} {what}") => Rank = rank;

    /// <summary>The rank that failed; the lowest, if several did.</summary>
    public int Rank { get; }
}
