using Moo.Preferences;
using MPI;

namespace Moo.Scheduling.Mpi.Links;

/// <summary>The link through MPICH. A process has one, since MPI cannot start again once it has ended.</summary>
internal sealed class MpiLink : ILink
{
    private readonly Post _post;
    private readonly Ring _ring;
    private readonly Thread _keeper = Thread.CurrentThread;
    private readonly Lock _alerting = new();
    private int _alertedUpTo;
    private volatile bool _isClosing;

    private MpiLink(Post post) => (_post, _ring) = (post, new(post.Rank, post.Size));

    public int Rank => _ring.Rank;

    public int Size => _ring.Size;

    public Alarm Alarm { get; } = new();

    /// <exception cref="InvalidInputException">MPICH is missing, or the job cannot start.</exception>
    public static MpiLink Open()
    {
        Mpich.Load();
        return Start(Silence.Allowed());
    }

    /// <exception cref="InvalidInputException">MPI does not start, or some rank does not join.</exception>
    public static MpiLink Start(Silence silence)
    {
        var (opened, joining) = (new TaskCompletionSource<MpiLink>(), silence.WhileJoining);
        new Thread(() => Keep(opened, silence)) { IsBackground = true, Name = "MPI" }.Start();

        // MPICH waits for ever for a rank that has ended without joining.
        return Task.WaitAny([opened.Task], joining.Longest) == 0
            ? opened.Task.GetAwaiter().GetResult()
            : throw new InvalidInputException(new Fault("MPI", joining.Explain("Some rank has not joined the job")));
    }

    public byte[][] AllGather(byte[] message) => _ring.AllGather(message, Swap);

    /// <summary>Each rank passes an alert on once, so it reaches all.</summary>
    public void Alert(int call)
    {
        lock (_alerting)
        {
            foreach (var rank in call > _alertedUpTo ? _ring.Followers : [])
            {
                _post.Send(rank, Tag.Alert, BitConverter.GetBytes(call));
            }

            _alertedUpTo = Math.Max(_alertedUpTo, call);
        }
    }

    /// <summary>Ends MPI. Every rank must be about to do so, and have given its last alert.</summary>
    public void Close()
    {
        _isClosing = true;
        _keeper.Join();
    }

    // MPI must end on the thread on which it began. In between, that thread listens.
    private static void Keep(TaskCompletionSource<MpiLink> opened, Silence silence)
    {
        if (Begin(opened) is var (mpi, link))
        {
            link.Listen(new(link._post, link._ring, silence));
            link.Drain();
            FreeDatatypes();
            mpi.Dispose();
        }
    }

    // An exception that left this thread would end the process, and the caller could not catch it.
    private static (MPI.Environment, MpiLink)? Begin(TaskCompletionSource<MpiLink> opened)
    {
        try
        {
            string[] args = [];
            var mpi = new MPI.Environment(ref args, Threading.Serialized);
            var link = new MpiLink(new(Communicator.world));
            opened.SetResult(link);
            return (mpi, link);
        }
        catch (Exception failure)
        {
            opened.SetException(Mpich.FailureToStart(failure));
            return null;
        }
    }

    /// <summary>MPI.NET makes these types and never frees them, of which MPICH would warn as it ends.</summary>
    private static void FreeDatatypes()
    {
        Type[] made = nint.Size == sizeof(long) ? [typeof(decimal), typeof(nint), typeof(nuint)] : [typeof(decimal)];
        foreach (var type in made)
        {
            var handle = DatatypeCache.GetDatatype(type);
            _ = MPI.Unsafe.MPI_Type_free(ref handle);
        }
    }

    private byte[] Swap(int to, byte[] message, int from)
    {
        byte[]? received = null;
        _post.Send(to, Tag.Round, message);
        Patience.Until(() => (received ??= _post.Receive(from, Tag.Round)) is not null & _post.IsSettled());
        return received!;
    }

    private void Listen(Pulse pulse)
    {
        for (; !_isClosing; Thread.Sleep(Pulse.Tick))
        {
            pulse.Keep();
            while (_post.Note(Tag.Alert) is { } call)
            {
                Alarm.Ring(call);
                Alert(call);
            }
        }
    }

    // MPICH complains of any message that is left unread. After one more round, none is still on its way.
    private void Drain()
    {
        AllGather([0]);
        Patience.Until(() => (_post.Note(Tag.Alert) ?? _post.Note(Tag.Beat)) is null);
    }
}
