using System.Collections.Concurrent;
using System.Diagnostics;
using Moo.Scheduling.Mpi.Links;
using Moo.Scheduling.Mpi.Solving;
using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Mpi.Tests.Rigs;

/// <summary>Ranks within this process. They share nothing but queues of bytes.</summary>
/// <remarks>After <see cref="Job.Patience"/> every call fails, and so does the next round of a search.</remarks>
internal sealed class FakeTeam
{
    private readonly ConcurrentDictionary<(int From, int To), BlockingCollection<byte[]>> _queues = [];
    private readonly Stopwatch _age = Stopwatch.StartNew();
    private readonly Link[] _links;

    public FakeTeam(int size, Func<int, Host>? host = null, Func<int, TimeProvider>? time = null)
    {
        _links = [.. Enumerable.Range(0, size).Select(rank => new Link(this, new(rank, size)))];
        Ranks = Array.ConvertAll(_links, link => new Member(new(
            link,
            host?.Invoke(link.Rank) ?? new($"host {link.Rank}", Cores: 1),
            time?.Invoke(link.Rank) ?? TimeProvider.System)));
    }

    public Member[] Ranks { get; }

    /// <summary>Starts a solve on every rank.</summary>
    public Task<Result?>[] Start(Func<int, Problem> problem, Func<int, SolveOptions> options) =>
        Array.ConvertAll(Ranks, each => each.SolveAsync(problem(each.Rank), options(each.Rank), null, default));

    public async Task<Result> SolveAsync(Func<int, Problem> problem, Func<int, SolveOptions> options)
    {
        var results = await Task.WhenAll(Start(problem, options));
        Assert.All(results[1..], Assert.Null);
        return results[0]!;
    }

    private BlockingCollection<byte[]> Queue(int from, int to) => _queues.GetOrAdd((from, to), _ => []);

    public sealed class Member(Participant participant)
    {
        public int Rank => participant.Rank;

        public Task<T> ReadAsync<T>(Func<T> read) =>
            OwnThread.Run(() => participant.Read(read)).WaitAsync(Job.Patience);

        public Task<Result?> SolveAsync(
            Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken token) =>
            participant.SolveAsync(problem, options, progress, token).WaitAsync(Job.Patience, CancellationToken.None);
    }

    private sealed class Link(FakeTeam team, Ring ring) : ILink
    {
        public int Rank => ring.Rank;

        public int Size => ring.Size;

        public Alarm Alarm { get; } = new();

        public byte[][] AllGather(byte[] message) => ring.AllGather(message, Swap);

        public void Alert(int call)
        {
            foreach (var other in team._links.Where(link => link != this))
            {
                other.Alarm.Ring(call);
            }
        }

        private byte[] Swap(int to, byte[] message, int from)
        {
            team.Queue(Rank, to).Add(message);
            return team._age.Elapsed < Job.Patience && team.Queue(from, Rank).TryTake(out var received, Job.Patience)
                ? received
                : throw new TimeoutException($"Rank {Rank} waits in vain for rank {from}.");
        }
    }
}
