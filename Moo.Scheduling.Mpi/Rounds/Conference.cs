using System.Diagnostics;
using Moo.Scheduling.Mpi.Links;
using Moo.Scheduling.Search.Teams;

namespace Moo.Scheduling.Mpi.Rounds;

/// <summary>Keeps the ranks in step. All that they say is said in rounds, with one message from each.</summary>
/// <remarks>
/// A rank that fails or leaves says so in place of its next message. All hear that in the same round and throw, so none
/// waits for a message that will not come, and afterwards they are in step again.
/// </remarks>
internal sealed class Conference(ILink link)
{
    private readonly Lock _floor = new();
    private volatile Exception? _knownToAll;
    private bool _hasLeft;

    public event Action<Round>? Held;

    public int Rank => link.Rank;

    public int Size => link.Size;

    /// <summary>Holds a round, in which it reads the other ranks' messages in their order.</summary>
    public void Exchange(Topic topic, Action<BinaryWriter>? write = null, Action<int, BinaryReader>? read = null)
    {
        var clock = Stopwatch.StartNew();
        var (own, written) = (Message(topic, write), clock.Elapsed);
        var (messages, gathered) = (Gather(own), clock.Elapsed);
        if (!Array.TrueForAll(messages, message => TopicOf(message) == topic))
        {
            throw _knownToAll = Cause(messages) ?? OutOfStep(messages);
        }

        foreach (var rank in Enumerable.Range(0, Size).Where(rank => rank != Rank))
        {
            read?.Invoke(rank, Body(messages[rank]));
        }

        Held?.Invoke(new(topic, own.Length, written + (clock.Elapsed - gathered), gathered - written));
    }

    /// <summary>Runs work, and waits for the other ranks. If it throws, so does the same work on all of them.</summary>
    /// <param name="work">It may hold rounds.</param>
    /// <param name="onFailure">Called if it throws here first, before waiting to tell the others.</param>
    /// <param name="isStopped">
    /// Whether it has been asked to stop. If not, an <see cref="OperationCanceledException"/> is a failure like any.
    /// </param>
    public T Together<T>(Func<T> work, Action? onFailure = null, Func<bool>? isStopped = null)
    {
        // A program may throw one instance again, and the others must hear of it each time.
        _knownToAll = null;
        try
        {
            var value = work();
            Exchange(Topic.Done);
            return value;
        }
        catch (Exception failure) when (failure != _knownToAll)
        {
            // This is settled first, since an alert comes back to stop its sender too.
            var isCancelling = failure is OperationCanceledException && isStopped?.Invoke() == true;
            onFailure?.Invoke();
            Announce(failure, isCancelling);
            throw;
        }
    }

    /// <summary>Answers every round by saying that it is leaving, until all say so.</summary>
    public void Leave()
    {
        link.Alert(int.MaxValue);
        lock (_floor)
        {
            while (!_hasLeft)
            {
                var messages = link.AllGather(Message(Topic.Leaving, write: null));
                _hasLeft = Array.TrueForAll(messages, message => TopicOf(message) == Topic.Leaving);
            }
        }
    }

    private static byte[] Message(Topic topic, Action<BinaryWriter>? write) => Wire.Bytes(writer =>
    {
        writer.Write((byte)topic);
        write?.Invoke(writer);
    });

    private static Topic TopicOf(byte[] message) => (Topic)message[0];

    private static BinaryReader Body(byte[] message) => new(new MemoryStream(message, 1, message.Length - 1));

    /// <summary>The lowest rank's failure. A failure cancels the other ranks, so their cancelling comes last.</summary>
    private static Exception? Cause(byte[][] messages) =>
        messages
            .Select((message, rank) => TopicOf(message) switch
            {
                Topic.Failure => Failure.Read(rank, Body(message)),
                Topic.Leaving => new RankFailedException(rank, "has left the job, while the others went on."),
                _ => null,
            })
            .OfType<Exception>()
            .MinBy(failure => failure is OperationCanceledException);

    private static RankFailedException OutOfStep(byte[][] messages) => new(
        Array.FindIndex(messages, message => TopicOf(message) != TopicOf(messages[0])),
        "is out of step with rank 0. Every rank must make the same calls, and read the same files, in the same order.");

    /// <summary>Tells the others of an exception. If it is only a cancelling, it throws what has caused that.</summary>
    private void Announce(Exception failure, bool isCancelling)
    {
        var cause = Cause(Gather(Message(Topic.Failure, writer => Failure.Write(writer, failure, isCancelling))))!;
        _knownToAll = failure;
        if (isCancelling && cause is not OperationCanceledException)
        {
            throw _knownToAll = cause;
        }
    }

    private byte[][] Gather(byte[] message)
    {
        lock (_floor)
        {
            return _hasLeft
                ? throw (_knownToAll = new InvalidOperationException("This process has left the MPI job."))
                : link.AllGather(message);
        }
    }
}
