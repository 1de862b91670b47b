using MPI;

namespace Moo.Scheduling.Mpi.Links;

/// <summary>
/// MPI.NET's calls, for one thread at a time. None of them blocks: MPICH would spin a core, and for ever if the other
/// rank has gone. Only bytes are sent, since any other object would need <c>BinaryFormatter</c>.
/// </summary>
internal sealed class Post(Communicator world)
{
    private readonly Lock _gate = new();
    private readonly List<Request> _underWay = [];

    public int Rank { get; } = world.Rank;

    public int Size { get; } = world.Size;

    public void Send(int rank, Tag tag, byte[] message)
    {
        lock (_gate)
        {
            _underWay.Add(world.ImmediateSend<byte>(message, rank, (int)tag));
        }
    }

    /// <summary>Begins to receive a message, if one has come. It is whole once <see cref="IsSettled"/>.</summary>
    public byte[]? Receive(int rank, Tag tag)
    {
        lock (_gate)
        {
            if (world.ImmediateProbe(rank, (int)tag) is not { } status)
            {
                return null;
            }

            var message = new byte[status.Count(typeof(byte))!.Value];
            _underWay.Add(world.ImmediateReceive(status.Source, (int)tag, message));
            return message;
        }
    }

    /// <summary>Takes a message of one number from any rank, if one has come. So short a one comes whole.</summary>
    public int? Note(Tag tag)
    {
        lock (_gate)
        {
            if (world.ImmediateProbe(Communicator.anySource, (int)tag) is not { } status)
            {
                return null;
            }

            var note = new byte[sizeof(int)];
            world.Receive(status.Source, (int)tag, ref note);
            return BitConverter.ToInt32(note);
        }
    }

    /// <summary>Moves every transfer on, and tells whether all are complete.</summary>
    public bool IsSettled()
    {
        lock (_gate)
        {
            _underWay.RemoveAll(request => request.Test() is not null);
            return _underWay.Count == 0;
        }
    }

    public void Abort(int exitCode)
    {
        lock (_gate)
        {
            world.Abort(exitCode);
        }
    }
}
