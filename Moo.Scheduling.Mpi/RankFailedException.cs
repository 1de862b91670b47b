namespace Moo.Scheduling.Mpi;

/// <summary>Another rank of the job has thrown an exception, has left, or is making some other call.</summary>
/// <remarks>
/// If that rank has thrown, the message of <see cref="Exception.InnerException"/> holds its exception and stack trace.
/// </remarks>
public sealed class RankFailedException : Exception
{
    internal RankFailedException(int rank, string what, Exception? cause = null)
        : base($"Rank {rank} {what}", cause) => Rank = rank;

    /// <summary>The rank that failed; the lowest, if several did.</summary>
    public int Rank { get; }
}
