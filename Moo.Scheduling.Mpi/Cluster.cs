using Moo.Preferences;
using Moo.Scheduling.Mpi.Links;
using Moo.Scheduling.Mpi.Solving;

namespace Moo.Scheduling.Mpi;

/// <summary>Solves on all the ranks of an MPI job. Without <c>mpiexec</c>, a program is a job of one rank.</summary>
/// <remarks>
/// Every rank must make the same calls in the same order, one at a time. The first use joins the job, and throws
/// <see cref="InvalidInputException"/> if MPICH is missing. The process leaves the job when it exits. A call that
/// throws on one rank throws on all: bad input and cancelling as themselves, and anything else as a
/// <see cref="RankFailedException"/>.
/// </remarks>
public static class Cluster
{
    private static readonly Lazy<Participant> Joined = new(Join);

    /// <summary>This process's number in the job, from 0. Rank 0 reads the input and gets the results.</summary>
    public static int Rank => Own.Rank;

    internal static Participant Own => Joined.Value;

    /// <summary>
    /// Runs a reader on every rank, while rank 0 alone opens the files and sends the others their content.
    /// </summary>
    /// <param name="read">
    /// Reads by <see cref="ProblemReader"/> or <see cref="InputFile"/>, one file after another.
    /// </param>
    public static T Read<T>(Func<T> read) => Own.Read(read);

    /// <summary>As <see cref="ISolver.SolveAsync"/>, with the workers of all ranks.</summary>
    /// <param name="problem">
    /// The same on every rank. Its <see cref="Problem.Now"/> and <see cref="Problem.Previous"/> are taken from rank 0.
    /// </param>
    /// <param name="options">
    /// The engine, the seed and the evaluations must be the same on every rank. The threads are each rank's own, and
    /// the rest is rank 0's.
    /// </param>
    /// <param name="progress">Hears of the search on rank 0.</param>
    /// <param name="cancellationToken">On any rank, ends the search on all, with the best result so far.</param>
    /// <returns>The result on rank 0, and null on the others.</returns>
    /// <exception cref="InvalidInputException">The input has faults, or the ranks disagree about it.</exception>
    /// <exception cref="RankFailedException">Another rank has failed, or has left the job.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before the search began.</exception>
    public static Task<Result?> SolveAsync(
        Problem problem,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Own.SolveAsync(problem, options ?? new(), progress, cancellationToken);

    private static Participant Join()
    {
        var link = MpiLink.Open();
        var participant = new Participant(link, Host.Own, TimeProvider.System);
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            participant.Conference.Leave();
            link.Close();
        };
        Mpich.RequireWholeJob(link.Size);
        return participant;
    }
}
