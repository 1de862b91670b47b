using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Moo.Scheduling.Mpi.Links;

namespace Moo.Scheduling.Mpi.Rounds;

/// <summary>Keeps the ranks in step. All that they say is said in rounds, with one message from each.</summary>
/// <remarks>
/// A rank that fails or leaves says so in place of its next message. All hear that in the same round and throw, so none
/// waits for a message that will not come, and afterwards they are in step again. For this, whatever can fail must be
/// followed by a round.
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

    /// <summary>Runs work that ends in a round. If it throws, so does the same work on every other rank.</summary>
    public T Together<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (IsNews(failure))
        {
            Announce(failure);
            throw;
        }
    }

    /// <summary>Whether the other ranks have yet to hear of an exception.</summary>
    public bool IsNews(Exception failure) => failure != _knownToAll;

    /// <summary>Tells the others of an exception. If it is a cancelling that another's has caused, it throws that.</summary>
    public void Announce(Exception failure)
    {
        var cause = Cause(Gather(Message(Topic.Failure, writer => Failure.Write(writer, failure))))!;
        _knownToAll = failure;
        if (failure is OperationCanceledException && cause is not OperationCanceledException)
        {
            ExceptionDispatchInfo.Throw(_knownToAll = cause);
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

    private static byte[] Message(Topic topic, Action<BinaryWriter>? write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write((byte)topic);
        write?.Invoke(writer);
        return bytes.ToArray();
    }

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
