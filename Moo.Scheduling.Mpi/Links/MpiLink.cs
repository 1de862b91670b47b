using MPI;
using Moo.Preferences;

namespace Moo.Scheduling.Mpi.Links;

/// <summary>The link through MPICH. A process has one, since MPI cannot start again once it has ended.</summary>
internal sealed class MpiLink : ILink
{
    private readonly Post _post;
    private readonly int[] _others;
    private readonly Thread _keeper = Thread.CurrentThread;
    private volatile bool _isClosing;

    private MpiLink(Post post)
    {
        // Each rank begins with its successor, so that not all send to the same one at once.
        _post = post;
        _others = [.. Enumerable.Range(post.Rank + 1, post.Size - 1).Select(rank => rank % post.Size)];
    }

    public int Rank => _post.Rank;

    public int Size => _post.Size;

    public Alarm Alarm { get; } = new();

    /// <exception cref="InvalidInputException">MPICH is missing, or something else has started the job.</exception>
    public static MpiLink Open()
    {
        Mpich.Load();
        var (opened, silence) = (new TaskCompletionSource<MpiLink>(), Pulse.LongestSilence());
        new Thread(() => Keep(opened, silence)) { IsBackground = true, Name = "MPI" }.Start();
        return opened.Task.GetAwaiter().GetResult();
    }

    public byte[][] AllGather(byte[] message)
    {
        var (messages, awaited) = (new byte[Size][], _others.ToList());
        messages[Rank] = message;
        Array.ForEach(_others, rank => _post.Send(rank, Tag.Round, message));
        Patience.Until(() =>
        {
            awaited.RemoveAll(rank => (messages[rank] = _post.Receive(rank, Tag.Round)!) is not null);
            return _post.IsSettled() && awaited.Count == 0;
        });
        return messages;
    }

    public void Alert(int solve)
    {
        foreach (var rank in _isClosing ? [] : _others)
        {
            _post.Send(rank, Tag.Alert, BitConverter.GetBytes(solve));
        }
    }

    /// <summary>Ends MPI. Every rank must be about to do so.</summary>
    public void Close()
    {
        _isClosing = true;
        _keeper.Join();
    }

    // MPI must end on the thread on which it began. In between, that thread listens.
    private static void Keep(TaskCompletionSource<MpiLink> opened, TimeSpan silence)
    {
        string[] args = [];
        using var mpi = new MPI.Environment(ref args, Threading.Serialized);
        var link = new MpiLink(new(Communicator.world));
        opened.SetResult(link);
        link.Listen(new(link._post, silence));
    }

    private void Listen(Pulse pulse)
    {
        for (; !_isClosing; Thread.Sleep(Pulse.Tick))
        {
            pulse.Keep();
            while (_post.Note(Tag.Alert) is { } solve)
            {
                Alarm.Ring(solve);
            }
        }

        // After this round nobody sends, and MPICH complains of any message that is left unread.
        AllGather([0]);
        Patience.Until(() => (_post.Note(Tag.Alert) ?? _post.Note(Tag.Beat)) is null);
    }
}
